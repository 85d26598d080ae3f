package picaterm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.catalog.Catalog;
import picaterm.exchange.Format;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Records;
import picaterm.workstation.Desk;

class SizeLimitsTest {
  private static final String HEAD = "0500 Aa\n4000 Moos\n";

  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void logIn() {
    shell = new Shell(home);
  }

  @Test
  void aTextOfTooManyLinesIsGivenBackWholeAndNeverRun() {
    String text = HEAD + "4201 x\n".repeat(100_000) + "f per amsel\n.\n";
    Shell.Result result = run("e\n" + text + "f tit moos\n");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err())
        .contains("line 100002, column 1: the record has more than 100000 fields or lines")
        .contains("Text that was not saved:\n" + text);
    assertThat(result.out()).doesNotContain("OK", "Amsel").contains("moos");
  }

  @Test
  void aLineBeyondTheLimitIsGivenBackWholeAndCannotEndTheText() {
    String text = HEAD + "." + " ".repeat(5_000_000) + "x\nf per amsel\n.\n";
    for (String command : List.of("e", "k")) {
      Shell.Result result = run(command + "\n" + text);
      assertThat(result.err().contains("Text that was not saved:\n" + text)).isTrue();
      assertThat(result.err()).contains("line 4, column 1: the record is longer than 4000000");
      assertThat(result.out()).doesNotContain("Amsel");
    }
  }

  @Test
  void aCommandHasTheSameLimitAsOnTheScreen() {
    assertThat(run("e " + "x".repeat(10_000) + "\nf per amsel\n.\n").err())
        .contains("a command may have 10000 at most", "not saved:\nf per amsel\n.\n");
  }

  @Test
  void aTextThatFitsIsRefusedIfItsRecordWouldNotFitEveryFormat() {
    String text = HEAD + "4201 " + "&".repeat(1_700_000) + "\n.\n";
    Shell.Result result = run("e\n" + text);
    assertThat(result.err().lines().filter(line -> line.startsWith("Error")))
        .singleElement()
        .asString()
        .contains("the new record could not be imported again", "field 037A", "format xml");
    assertThat(result.err().contains(text)).isTrue();
  }

  @Test
  void aRecordNearTheLimitsComesBackFromEveryFormat() {
    shell.call("init");
    String notes = "4201 " + "&".repeat(1_500_000) + "\n4201 " + "x".repeat(2_400_000) + "\n";
    assertThat(run("e\n" + HEAD + notes + ".\n").exit()).isZero();
    for (Format format : Stream.of(Format.values()).filter(Format::isPica).toList()) {
      String file = shell.path("big." + format);
      assertThat(shell.call("export", "--to", format.toString(), "-o", file).exit()).isZero();
      assertThat(shell.call("convert", "--to", "normalized", file))
          .matches(result -> result.exit() == 0 && result.out().length() > 3_900_000, file);
    }
  }

  @Test
  void aFileIsRefusedIfItsRecordWouldNotFitAnotherFormat() {
    String file = "003@ \u001F01\u001E021A \u001Fa" + "$".repeat(2_100_000) + "\u001E\n";
    assertThat(shell.pipe(file, "import", "--lang", "en", "-").err())
        .contains("line 1", "longer than 4000000 characters (in the format plain)");
  }

  @Test
  void aReplacementIsRefusedBeforeItFillsTheMemory() {
    String enter = "e\n" + HEAD + "4201 " + "x".repeat(900_000) + "\n.\n";
    assertThat(run(enter + "f tit moos\ners 4201 \"x\" \"" + "y".repeat(9000) + "\"\n").err())
        .containsPattern("IDN \\w+ could not be imported again .* longer than 4000000");
  }

  @Test
  void aRecordThatWasStoredBeyondTheLimitsOpensAndShrinksButDoesNotGrow() throws IOException {
    Field note = Field.of("037A", 'a', "x".repeat(1_500_000));
    PicaRecord record =
        new PicaRecord(
            Stream.concat(
                    Records.record("002@ $0Aa\n003@ $0100000010\n021A $aMoose").fields().stream(),
                    Collections.nCopies(3, note).stream())
                .toList());
    Path folder = Files.createDirectories(home.resolve(".local/share/picaterm")).resolve("catalog");
    Catalog.create(folder, List.of(record), Desk.IDA, Clock.systemUTC());
    String find = "f idn 100000010\n";
    assertThat(run(find + "ers 4000 \"Moose\" \"Moose!\"\nj\n").err())
        .contains("IDN 100000010 could not be imported again");
    String notes = ("4201 " + "x".repeat(1_500_000) + "\n").repeat(3);
    assertThat(run(find + "k\n" + HEAD + notes + ".\nver zurueck 1\nj\n").err())
        .doesNotContain("nothing was saved", "not saved");
    assertThat(shell.call("export", "--lang", "en", "--to", "plain"))
        .matches(result -> result.out().contains("$aMoose\n"))
        .matches(result -> result.err().contains("IDN 100000010 was written, but cannot be"));
  }

  private Shell.Result run(String script) {
    return shell.pipe(script, "run", "--keep-going", "--lang", "en");
  }
}
