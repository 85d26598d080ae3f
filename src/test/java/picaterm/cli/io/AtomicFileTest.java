package picaterm.cli.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AtomicFileTest {
  private static final Configuration POSIX =
      Configuration.unix().toBuilder().setAttributeViews("posix").build();
  private static final Configuration NTFS =
      Configuration.windows().toBuilder().setAttributeViews("dos", "acl").build();

  static List<Configuration> systems() {
    return List.of(POSIX, NTFS, Configuration.windows());
  }

  @ParameterizedTest
  @MethodSource("systems")
  void onlyAFinishedFileReplacesTheOldOne(Configuration system) throws IOException {
    try (FileSystem files = Jimfs.newFileSystem(system)) {
      Path file = Files.writeString(files.getPath("out"), "old");
      try (AtomicFile unfinished = new AtomicFile(file)) {
        unfinished.stream().write('x');
      }
      assertThat(file).hasContent("old");
      replace(file);
      assertThat(file).hasContent("x");
      try (Stream<Path> all = Files.list(files.getPath(""))) {
        assertThat(all.toList()).containsExactly(file);
      }
    }
  }

  @Test
  void permissionsAreKept() throws IOException {
    try (FileSystem files = Jimfs.newFileSystem(POSIX)) {
      Path file = Files.createFile(files.getPath("out"));
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
      replace(file);
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
          .isEqualTo("rw-------");
    }
  }

  @Test
  void anAccessListIsKept() throws IOException {
    try (FileSystem files = Jimfs.newFileSystem(NTFS)) {
      Path file = Files.createFile(files.getPath("out"));
      List<AclEntry> own =
          List.of(
              AclEntry.newBuilder()
                  .setType(AclEntryType.ALLOW)
                  .setPrincipal(Files.getOwner(file))
                  .setPermissions(AclEntryPermission.WRITE_DATA)
                  .build());
      Files.setAttribute(file, "acl:acl", own);
      replace(file);
      assertThat(Files.getAttribute(file, "acl:acl")).isEqualTo(own);
    }
  }

  private static void replace(Path file) throws IOException {
    try (AtomicFile replacement = new AtomicFile(file)) {
      replacement.stream().write('x');
      replacement.finish();
    }
  }
}
