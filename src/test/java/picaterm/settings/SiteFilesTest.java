package picaterm.settings;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.util.List;
import org.junit.jupiter.api.Test;

class SiteFilesTest {
  @Test
  void ownFilesAreWrittenListedAndFoundUnderWindows() throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.windows())) {
      SiteFiles files = new SiteFiles(List.of(disk.getPath("C:\\Users\\ida")));
      files.write("keymaps/own.keys", "old");
      files.write("keymaps/own.keys", "new");
      assertThat(files.find("keymaps/own.keys")).map(TextFile::text).contains("new");
      assertThat(files.list("keymaps", ".keys")).containsExactly("emacs", "own", "vt", "winibw");
    }
  }

  @Test
  void aFolderInAJarIsListedWithoutItsSubfolders() {
    assertThat(SiteFiles.PACKED.list("org/jspecify/annotations", "able.class"))
        .containsExactly("Null");
    assertThat(SiteFiles.PACKED.list("org/jspecify", ".class")).isEmpty();
  }
}
