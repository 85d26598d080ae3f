package picaterm.cli.subcommand;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Makes {@code completion.bash} in the build, by filling a template with the subcommands, options
 * and values of picocli's model. The script of picocli's own {@code AutoComplete} takes an option's
 * value for a subcommand ({@code --catalog run}), and does not complete {@code --option=value}.
 */
public final class BashCompletion {
  private static final String TEMPLATE = "/picaterm/cli/completion.bash.in";

  private BashCompletion() {}

  /** Writes the script to the file that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    Files.writeString(
        Path.of(arguments[0]), script(Program.parser(new ScreenCommand(), name -> true)));
  }

  static String script(CommandLine program) throws IOException {
    CommandSpec root = program.getCommandSpec();
    Collection<String> names = root.subcommands().keySet();
    StringBuilder commands = new StringBuilder(command("''", root, names));
    commands.append(command(Program.HELP, root, names));
    StringBuilder values = new StringBuilder(values("*", root));
    root.subcommands()
        .forEach(
            (name, subcommand) -> {
              CommandSpec spec = subcommand.getCommandSpec();
              List<String> actions =
                  spec.positionalParameters().stream()
                      .limit(1)
                      .flatMap(BashCompletion::candidates)
                      .toList();
              commands.append(command(quoted(List.of(name)), spec, actions));
              values.append(values(quoted(List.of(name)), spec));
            });
    commands.append(command("*", root, List.of()));
    try (InputStream template = BashCompletion.class.getResourceAsStream(TEMPLATE)) {
      return new String(Objects.requireNonNull(template).readAllBytes(), UTF_8)
          .replace("@COMMANDS@\n", commands)
          .replace("@VALUES@\n", values);
    }
  }

  /** A case such as {@code 'init') options='--sample' switches='--sample' words='' ;;}. */
  private static String command(String pattern, CommandSpec spec, Collection<String> words) {
    List<String> switches =
        spec.options().stream()
            .filter(option -> option.arity().max() == 0)
            .flatMap(option -> Stream.of(option.names()))
            .toList();
    return "    %s) options=%s switches=%s words=%s ;;\n"
        .formatted(
            pattern,
            quoted(spec.options().stream().map(OptionSpec::longestName).toList()),
            quoted(switches),
            quoted(words));
  }

  /** Cases such as {@code 'export':'--rows') offer='title copy' ;;}. */
  private static String values(String pattern, CommandSpec spec) {
    StringBuilder cases = new StringBuilder();
    for (OptionSpec option : spec.options()) {
      List<String> offer = candidates(option).toList();
      if (!option.inherited() && !offer.isEmpty()) {
        for (String name : option.names()) {
          cases.append(
              "    %s:%s) offer=%s ;;\n".formatted(pattern, quoted(List.of(name)), quoted(offer)));
        }
      }
    }
    return cases.toString();
  }

  /** The declared candidates, or else the words of a label such as {@code de|en}. */
  private static Stream<String> candidates(ArgSpec argument) {
    Iterable<String> declared = argument.completionCandidates();
    if (declared != null) {
      return StreamSupport.stream(declared.spliterator(), false);
    }
    String label = argument.paramLabel();
    return label.matches("[a-z][a-z0-9|-]*") ? Stream.of(label.split("\\|")) : Stream.empty();
  }

  private static String quoted(Collection<String> words) {
    return "'" + String.join(" ", words).replace("'", "'\\''") + "'";
  }
}
