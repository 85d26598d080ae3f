package picaterm.ssh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.ssh.quota.Quotas;
import picaterm.text.Language;

/**
 * On a file system with the paths and attributes of Windows. {@code ServerIT} has those of Unix.
 */
class ServerFolderTest {
  @AutoClose
  private final FileSystem disk =
      Jimfs.newFileSystem(
          Configuration.windows().toBuilder().setAttributeViews("dos", "acl").build());

  private final Path server = disk.getPath("C:\\catalog\\server");
  private final ServerFolder folder = new ServerFolder(server.getParent());

  @BeforeEach
  void make() throws IOException {
    folder.make();
  }

  @Test
  void onlyItsOwnerMayEnter() throws IOException {
    assertThat(Files.getFileAttributeView(server, AclFileAttributeView.class).getAcl())
        .map(AclEntry::principal)
        .containsExactly(Files.getOwner(server));
  }

  @Test
  void theHostKeyIsMadeOnce() throws IOException {
    assertThat(folder.hostKey().getPublic().getEncoded())
        .isEqualTo(folder.hostKey().getPublic().getEncoded());
  }

  @Test
  void namesThatDifferInALastDotHaveFoldersOfTheirOwn() throws IOException {
    for (String user : new String[] {"ida", "ida."}) {
      try (FileSystem files = folder.files(user, new Quotas(1, Language.ENGLISH))) {
        Files.writeString(files.getPath("/note"), user);
      }
    }
    assertThat(server.resolve("users\\ida\\files\\note")).hasContent("ida");
    assertThat(server.resolve("users\\ida+\\files\\note")).hasContent("ida.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/../../../log",
        "..\\..\\..\\log",
        "/a\\..\\..\\..\\..\\log",
        "C:\\catalog\\server\\log",
        "/C:/catalog/server/log"
      })
  void noPathLeadsOutOfAUsersFolder(String path) throws IOException {
    Files.writeString(folder.log(), "private");
    try (FileSystem files = folder.files("ida", new Quotas(1, Language.ENGLISH))) {
      assertThatThrownBy(() -> Files.readString(files.getPath(path)))
          .isInstanceOfAny(IOException.class, InvalidPathException.class);
    }
  }
}
