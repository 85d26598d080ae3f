package picaterm.catalog.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.catalog.Account;
import picaterm.catalog.Accounts;
import picaterm.catalog.Catalog;
import picaterm.catalog.Right;
import picaterm.catalog.Role;
import picaterm.catalog.User;
import picaterm.text.Progress;

class StoredAccountTest {
  private static final User IDA = new User("ida", "1250", 7, Role.CATALOGUER);

  @Test
  void anEntryWithoutMarksIsUnlockedAndMayNotImport() {
    String json =
        """
        {"code":"1250","iln":7,"role":"cataloguer","password":"x","keys":[]}\
        """;
    assertThat(StoredAccount.decode("ida", json.getBytes(UTF_8)))
        .isEqualTo(new StoredAccount(new Account(IDA, "x", List.of()), false, false));
  }

  @Test
  void marksOutlastAReplacementAndDecideTheRights(@TempDir Path folder) {
    Catalog.create(folder, List.of(), IDA, Clock.systemUTC());
    try (Catalog catalog = Catalog.open(folder, Clock.systemUTC(), Progress.NONE)) {
      Accounts accounts = catalog.accounts();
      accounts.add(new Account(IDA, "x", List.of()));
      assertThatThrownBy(() -> accounts.require(IDA, Right.IMPORT))
          .hasMessageContaining("permission");
      accounts.change("ida", stored -> stored.withImport(true).withLock(true));
      accounts.replace(new Account(IDA, "y", List.of()));
      assertThatThrownBy(() -> accounts.require(IDA, Right.EDIT)).hasMessageContaining("locked");
      accounts.change("ida", stored -> stored.withLock(false));
      accounts.require(IDA, Right.IMPORT);
      User reader = new User("ida", "1250", 7, Role.READER);
      accounts.change("ida", stored -> stored.withUser(reader));
      assertThatThrownBy(() -> accounts.require(reader, Right.IMPORT))
          .hasMessageContaining("reader");
    }
  }
}
