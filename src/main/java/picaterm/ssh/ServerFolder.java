package picaterm.ssh;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.Map;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.common.file.root.RootedFileSystemProvider;
import org.apache.sshd.common.keyprovider.FileKeyPairProvider;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** The folder {@code server} in a catalogue's, which only its owner can enter. */
public record ServerFolder(Path catalog) {
  private static final int ED25519_BITS = 256;

  /** Where other calls on this catalogue find the server. */
  public Path socket() {
    return path().resolve("socket");
  }

  Path log() {
    return path().resolve("log");
  }

  void make() throws IOException {
    Files.createDirectories(path());
    if (path().getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(path(), PosixFilePermissions.fromString("rwx------"));
    }
  }

  /** The user's files, as a file system that no path leads out of. */
  FileSystem files(String user) throws IOException {
    Path files = Files.createDirectories(path().resolve("users").resolve(user).resolve("files"));
    return new RootedFileSystemProvider().newFileSystem(files.toAbsolutePath(), Map.of());
  }

  public Path practice(String user) {
    return path().resolve("users").resolve(user).resolve("practice");
  }

  Path history(String user) {
    return path().resolve("users").resolve(user).resolve("history");
  }

  /** Made at the first start, and never replaced: clients would take a new one for an attack. */
  KeyPair hostKey() throws IOException {
    Path file = path().resolve("host-key");
    try {
      if (!Files.exists(file)) {
        Path part = Files.createTempFile(path(), "host-key", ".part");
        try (OutputStream out =
            Files.newOutputStream(part, StandardOpenOption.SYNC, StandardOpenOption.WRITE)) {
          OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(
              KeyUtils.generateKeyPair(KeyPairProvider.SSH_ED25519, ED25519_BITS),
              "picaterm",
              null,
              out);
        }
        Files.move(part, file, ATOMIC_MOVE);
      }
      return new FileKeyPairProvider(file).loadKeys(null).iterator().next();
    } catch (GeneralSecurityException | RuntimeException e) {
      throw new Refusal(Message.of("ssh.bad-host-key", file), e);
    }
  }

  private Path path() {
    return catalog.resolve("server");
  }
}
