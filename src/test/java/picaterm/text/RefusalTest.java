package picaterm.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NotDirectoryException;
import java.util.List;
import org.junit.jupiter.api.Test;

class RefusalTest {
  @Test
  void aFileWhereAFolderShouldBeIsToldInPlainWords() {
    assertThat(
            List.of(
                new FileAlreadyExistsException("a"),
                new NotDirectoryException("a"),
                new FileSystemException("a", null, "Not a directory")))
        .map(fault -> Language.GERMAN.say(Refusal.ofFile("a", fault).reason()))
        .allSatisfy(words -> assertThat(words).startsWith("a: ").contains("eine Datei"));
  }
}
