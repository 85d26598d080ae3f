# Bash completion in a checkout: loads the script that the build makes. Source it, for instance from ~/.bashrc.
if [[ -f $(dirname -- "${BASH_SOURCE[0]}")/../../target/completion.bash ]]; then
  . "$(dirname -- "${BASH_SOURCE[0]}")/../../target/completion.bash"
fi
