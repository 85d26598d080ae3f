package picaterm.cli.subcommand;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.catalog.Role;
import picaterm.cli.io.FormatNames;
import picaterm.settings.SiteFiles;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The completion file, run by bash, against the program's own model of its subcommands. */
class CompletionTest {
  private final CommandLine program = Program.parser(new ScreenCommand(), name -> true);

  @TempDir static Path folder;

  @BeforeAll
  static void generate() throws IOException {
    BashCompletion.main(new String[] {folder.resolve("completion.bash").toString()});
  }

  @Test
  void everyCallIsOfferedAlsoAfterAnOption() throws IOException {
    assertThat(offers("")).hasSameElementsAs(program.getSubcommands().keySet());
    assertThat(offers("--catalog run i")).containsExactly("init", "import");
    assertThat(offers("--catalog = run i")).containsExactly("init", "import");
  }

  @Test
  void eachCallOffersExactlyItsOptions() throws IOException {
    assertThat(offers("-")).hasSameElementsAs(options(program));
    for (CommandLine call : program.getSubcommands().values()) {
      assertThat(offers(call.getCommandName() + " -"))
          .as(call.getCommandName())
          .hasSameElementsAs(options(call));
    }
  }

  @Test
  void aSwitchIsNotTakenToNeedAValue() throws IOException {
    for (CommandLine call : program.getSubcommands().values()) {
      for (OptionSpec option : call.getCommandSpec().options()) {
        if (option.arity().max() == 0 && !option.inherited()) {
          assertThat(offers(call.getCommandName() + " " + option.longestName() + " --cat"))
              .containsExactly("--catalog");
        }
      }
    }
  }

  @Test
  void actionsAndValuesAreThoseOfTheProgram() throws IOException {
    for (String call : List.of("user", "class")) {
      String actions =
          program
              .getSubcommands()
              .get(call)
              .getCommandSpec()
              .positionalParameters()
              .get(0)
              .paramLabel();
      assertThat(offers(call + " ")).containsExactly(actions.split("\\|"));
    }
    assertThat(offers("export --to ")).hasSameElementsAs(new FormatNames());
    assertThat(offers("export --to =")).hasSameElementsAs(new FormatNames());
    assertThat(offers("--lang = e")).containsExactly("en");
    assertThat(offers("help ex")).containsExactly("export");
    assertThat(offers("import --from ")).hasSameElementsAs(new FormatNames.ToRead());
    assertThat(offers("--keymap ")).hasSameElementsAs(SiteFiles.PACKED.list("keymaps", ".keys"));
    assertThat(offers("--theme "))
        .hasSameElementsAs(SiteFiles.PACKED.list("screens/themes", ".theme"));
    assertThat(offers("user add ida --role "))
        .hasSameElementsAs(
            Arrays.stream(Role.values())
                .filter(role -> role != Role.OWNER)
                .map(Role::toString)
                .toList());
  }

  @Test
  void fileNamesAreLeftToBash() throws IOException {
    assertThat(offers("import ")).isEmpty();
    assertThat(offers("export -o ")).isEmpty();
  }

  @Test
  void anOptionOffersTheValuesThatItHasInThisSubcommand() throws IOException {
    assertThat(offers("repair --from ")).isEmpty();
    assertThat(offers("convert --rows ")).containsExactly("title", "copy");
    assertThat(offers("convert --lang ")).containsExactly("de", "en");
  }

  private static List<String> options(CommandLine call) {
    return call.getCommandSpec().options().stream().map(OptionSpec::longestName).toList();
  }

  private static List<String> offers(String typed) throws IOException {
    String script =
        """
        . ./completion.bash
        COMP_WORDS=("$0" "$@") COMP_CWORD=$#
        _picaterm
        for word in "${COMPREPLY[@]}"; do echo "$word"; done
        """;
    List<String> command = new ArrayList<>(List.of("bash", "-c", script, "picaterm"));
    command.addAll(List.of(typed.split(" ", -1)));
    try (var lines =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start()
            .inputReader()) {
      return lines.lines().toList();
    }
  }
}
