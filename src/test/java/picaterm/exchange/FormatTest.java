package picaterm.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picaterm.text.Language;

class FormatTest {
  @Test
  void noTwoFormatsShareAWordOrAnEnding() {
    assertThat(
            Arrays.stream(Format.values())
                .flatMap(
                    each -> Stream.concat(Stream.of(each.toString()), each.aliases().stream())))
        .doesNotHaveDuplicates();
    assertThat(Format.values()).extracting(Format::ending).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @EnumSource
  void theHelpOfDownloadNamesTheFormat(Format format) {
    for (Language language : Language.values()) {
      assertThat(language.say("workstation.command.dow.details"))
          .containsPattern("[:,] " + format + "\\b");
    }
  }

  @ParameterizedTest
  @EnumSource
  void theManualNamesTheFormat(Format format) throws IOException {
    assertThat(Files.readString(Path.of("docs/formats.md"))).contains("`" + format + "`");
  }
}
