package picaterm.ssh;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.List;
import java.util.Map;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.common.keyprovider.FileKeyPairProvider;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import picaterm.ssh.quota.LimitedFiles;
import picaterm.ssh.quota.Quotas;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;

/** The folder {@code server} in a catalogue's, which only its owner can enter. */
public record ServerFolder(Path catalog) {
  private static final int ED25519_BITS = 256;

  /** Where other calls on this catalogue find the server. */
  public Path socket() {
    return path().resolve("socket");
  }

  /** Logins, changes and crashes. */
  @Internal
  public Path log() {
    return path().resolve("log");
  }

  void make() throws IOException {
    Files.createDirectories(path());
    PosixFileAttributeView posix = Files.getFileAttributeView(path(), PosixFileAttributeView.class);
    AclFileAttributeView acl = Files.getFileAttributeView(path(), AclFileAttributeView.class);
    if (posix != null) {
      posix.setPermissions(PosixFilePermissions.fromString("rwx------"));
    } else if (acl != null) {
      acl.setAcl(
          List.of(
              AclEntry.newBuilder()
                  .setType(AclEntryType.ALLOW)
                  .setPrincipal(acl.getOwner())
                  .setPermissions(AclEntryPermission.values())
                  .setFlags(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT)
                  .build()));
    }
  }

  /** The user's files, as a file system that no path leads out of. */
  FileSystem files(String user, Quotas quotas) throws IOException {
    Path files = Files.createDirectories(home(user).resolve("files"));
    return new LimitedFiles(quotas.of(home(user))).newFileSystem(files.toAbsolutePath(), Map.of());
  }

  public Path practice(String user) {
    return home(user).resolve("practice");
  }

  Path history(String user) {
    return home(user).resolve("history");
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

  /** Windows takes "ida." for "ida", so a last dot is written as a sign that no name can have. */
  private Path home(String user) {
    Path users = path().resolve("users");
    boolean windows = users.getFileSystem().getSeparator().equals("\\");
    return users.resolve(windows ? user.replaceFirst("\\.$", "+") : user);
  }
}
