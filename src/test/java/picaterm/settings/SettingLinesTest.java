package picaterm.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.settings.SettingLines.Entry;

class SettingLinesTest {
  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
  void readsWhatAnyEditorWrites(String charset, boolean mark, @TempDir Path folder)
      throws IOException {
    String text = (mark ? "\uFEFF" : "") + "a=1\r\n# remark\r\n\r\n[ List ]\r\n b c = lö = #2 \r\n";
    Path file = Files.write(folder.resolve("x"), text.getBytes(Charset.forName(charset)));
    assertThat(SettingLines.read(TextFile.read(file)))
        .containsExactly(
            new Entry(file.toString(), 1, "", "a", "1"),
            new Entry(file.toString(), 5, "list", "b c", "lö = #2"));
  }

  @Test
  void aFaultNamesFileLineAndCause() {
    assertThatThrownBy(() -> SettingLines.read(new TextFile("my.keys", "a = 1\n[list\n")))
        .hasMessage("my.keys, line 2: \"[list\" is neither \"name = value\" nor \"[section]\"");
  }
}
