package picaterm.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.sshd.common.config.keys.AuthorizedKeyEntry;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.PublicKeyEntryResolver;
import org.bouncycastle.crypto.generators.OpenBSDBCrypt;
import picaterm.catalog.Account;
import picaterm.settings.TextFile;
import picaterm.text.Refusal;
import picaterm.text.Unicode;
import picaterm.text.internal.Internal;

/** Passwords, kept as salted bcrypt hashes, and public keys. */
public final class Credentials {
  private static final int COST = 11;
  private static final int SALT_BYTES = 16;
  private static final int SHORTEST = 8;

  /** bcrypt ignores what comes after so many bytes. */
  private static final int LONGEST = 72;

  private Credentials() {}

  public static String hash(String password) {
    if (password.length() < SHORTEST || bytes(password).length > LONGEST) {
      throw new Refusal("ssh.password-length", SHORTEST, LONGEST);
    }
    byte[] salt = new byte[SALT_BYTES];
    new SecureRandom().nextBytes(salt);
    return OpenBSDBCrypt.generate(bytes(password), salt, COST);
  }

  /** Takes as long without an account or a password, so that the time gives no name away. */
  @Internal
  public static boolean hasPassword(Optional<Account> account, String password) {
    String hash = account.map(Account::passwordHash).orElse("");
    if (hash.isEmpty()) {
      OpenBSDBCrypt.generate(bytes(password), new byte[SALT_BYTES], COST);
      return false;
    }
    return OpenBSDBCrypt.checkPassword(hash, bytes(password)) && bytes(password).length <= LONGEST;
  }

  /** The keys of a {@code .pub} or {@code authorized_keys} file. */
  public static List<String> keys(TextFile file) {
    if (file.text().contains("PRIVATE KEY")) {
      throw new Refusal("ssh.private-key", file.name());
    }
    List<String> keys = new ArrayList<>();
    int number = 0;
    for (String line : file.text().lines().map(String::strip).toList()) {
      number++;
      if (!line.isEmpty() && !line.startsWith("#")) {
        Refusal unknown = new Refusal("ssh.bad-key", file.name(), number);
        keys.add(PublicKeyEntry.toString(parse(line).orElseThrow(() -> unknown)));
      }
    }
    if (keys.isEmpty()) {
      throw new Refusal("ssh.bad-key", file.name(), 1);
    }
    return keys;
  }

  static boolean hasKey(Account account, PublicKey offered) {
    return account.keys().stream()
        .flatMap(line -> parse(line).stream())
        .anyMatch(key -> KeyUtils.compareKeys(key, offered));
  }

  /**
   * Parses one public key. A line with options is refused, since ignoring {@code from=} would admit
   * more than was meant.
   */
  private static Optional<PublicKey> parse(String line) {
    try {
      AuthorizedKeyEntry entry = AuthorizedKeyEntry.parseAuthorizedKeyEntry(line);
      return entry.getLoginOptions().isEmpty()
          ? Optional.ofNullable(entry.resolvePublicKey(null, PublicKeyEntryResolver.FAILING))
          : Optional.empty();
    } catch (IOException | GeneralSecurityException | RuntimeException unreadable) {
      return Optional.empty();
    }
  }

  private static byte[] bytes(String password) {
    return Unicode.nfc(password).getBytes(UTF_8);
  }
}
