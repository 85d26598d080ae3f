package picaterm.tui.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.text.Message;

/** The site files that the manual prints. */
class ManualFilesTest {
  @ParameterizedTest
  @CsvSource({
    "Keymap, keymaps/winibw.keys",
    "Theme, screens/themes/classic.theme",
    "Layout, screens/lists.layout"
  })
  void theyLoadWithoutAFault(String heading, String name, @TempDir Path folder) throws IOException {
    Matcher example =
        Pattern.compile("(?s)# " + heading + "\n.*?```ini\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/screen.md")));
    assertThat(example.find()).isTrue();
    List<Message> faults = new ArrayList<>();
    ScreenSetup.load(SetupTest.siteWith(folder, name, example.group(1)), faults::add);
    assertThat(faults).isEmpty();
  }
}
