# Bash completion for picaterm. Source it, for instance from ~/.bashrc.

_picaterm() {
  local typed=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}
  # Bash parts --option=value into three words.
  if [[ $typed == = ]]; then
    typed=
  elif [[ $before == = ]]; then
    before=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  local calls='run init import export convert validate serve user backup restore check repair class'
  local switches='--help --version --keep-going --sample --dry-run --undo --force --skip-damaged --rebuild-index --all -h'
  local common='--help --version --catalog --code --iln --lang --keymap --theme --directory --downloads'
  local input='--from --encoding --rejects' output='--to --output --columns --rows --delimiter'
  local readable='plain normalized binary import xml ppxml json winibw pica3'

  # The words so far that are neither an option nor its value: the call, then its arguments.
  local i plain=() takes_value=
  for ((i = 1; i < COMP_CWORD; i++)); do
    local word=${COMP_WORDS[i]}
    if [[ $takes_value ]]; then
      [[ $word == = ]] || takes_value=
    elif [[ $word == -?* ]]; then
      [[ " $switches " == *" $word "* ]] || takes_value=1
    else
      plain+=("$word")
    fi
  done

  local options= actions= offer=
  case ${plain[0]-} in
    help) actions=$calls ;;
    run) options='--keep-going' ;;
    init) options='--sample' ;;
    import) options="$input --dry-run --undo" ;;
    export) options="$output --query" ;;
    convert) options="$input $output" ;;
    validate) options=$input ;;
    serve) options='--bind --port --max-connections --idle' ;;
    user) options='--role --key' actions='add list passwd change remove' ;;
    restore) options='--force --skip-damaged' ;;
    repair) options='--from' ;;
    check) options='--rebuild-index' ;;
    class) options='--prefix --records --all' actions='create status results reset verify' ;;
  esac

  if [[ $takes_value ]]; then
    case $before in
      --from) offer=$readable ;;
      --to) offer="$readable marc21 marcxml csv isbd" ;;
      --lang) offer='de en' ;;
      --rows) offer='title copy' ;;
      --role) offer='reader trainee cataloguer trainer admin' ;;
      --keymap) offer='winibw emacs vt' ;;
      --theme) offer='classic light amber monochrome' ;;
    esac
  elif [[ $typed == -* ]]; then
    offer="$common $options"
  elif ((${#plain[@]} == 0)); then
    offer=$calls
  elif ((${#plain[@]} == 1)); then
    offer=$actions
  fi
  # Where nothing is offered, bash completes file names.
  COMPREPLY=($(compgen -W "$offer" -- "$typed"))
}

complete -o default -F _picaterm picaterm
