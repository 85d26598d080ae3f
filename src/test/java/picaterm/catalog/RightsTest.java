package picaterm.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picaterm.record.Records;
import picaterm.store.StoredRecord;
import picaterm.text.Progress;
import picaterm.workstation.AtDesk;

/** Asks the catalogue itself, which every way in has to pass. */
class RightsTest extends AtDesk {
  private static final String BOOK = "0500 Aa\n1100 1950\n4000 Moos";
  private Catalog catalog;
  private StoredRecord book;

  @BeforeEach
  void enterABook() {
    catalog = desk.catalog();
    String idn = desk.enter(BOOK + "\n7001 x");
    desk.correct(idn, "Moos", "Farn");
    book = catalog.get(idn).orElseThrow();
  }

  private User account(Role role) {
    User user = new User("otto", "1250", 1, role);
    catalog.accounts().add(new Account(user, "", List.of()));
    return user;
  }

  private List<ThrowingCallable> edits(User user) {
    return List.of(
        () -> catalog.save(Draft.NEW, BOOK, user),
        () -> catalog.save(Draft.of(book), BOOK, user),
        () -> catalog.deleteCopy(book, 1, user),
        () -> catalog.delete(book, user),
        () -> catalog.takeOver(Records.record("002@ $0Tp1\n003@ $019\n028A $aFink"), user));
  }

  private List<ThrowingCallable> administration(User user) {
    return List.of(
        () -> catalog.load(List.of(book.record()), user),
        () -> catalog.history().restore(book.number(), 1, user),
        () ->
            catalog
                .batches()
                .apply(
                    List.of(new Batches.Target(book.number(), 2)),
                    any -> BOOK,
                    user,
                    Progress.NONE),
        () -> catalog.batches().undo(user, Progress.NONE));
  }

  @ParameterizedTest
  @EnumSource(names = {"READER", "TRAINEE"})
  void aReaderChangesNothing(Role role) {
    User user = account(role);
    edits(user)
        .forEach(edit -> assertThatThrownBy(edit).hasMessageContaining("the role cataloguer"));
    administration(user)
        .forEach(edit -> assertThatThrownBy(edit).hasMessageContaining("the role admin"));
    assertThat(desk.colleague(user).type("e")).startsWith("Fehler").contains("Rolle");
  }

  @ParameterizedTest
  @EnumSource(names = {"CATALOGUER", "TRAINER"})
  void batchesRestoresAndImportsAreTheAdmins(Role role) {
    User user = account(role);
    administration(user)
        .forEach(edit -> assertThatThrownBy(edit).hasMessageContaining("the role admin"));
    assertThat(catalog.save(Draft.NEW, BOOK, user)).isInstanceOf(SaveResult.Saved.class);
  }

  @Test
  void aRemovedAdminHasNoRightLeft() {
    User user = account(Role.ADMIN);
    catalog.history().restore(book.number(), 1, user);
    catalog.accounts().remove("otto");
    edits(user).forEach(edit -> assertThatThrownBy(edit).hasMessageContaining("no account"));
  }

  @Test
  void anotherLibrarysCopyIsOutOfReach() {
    User other = new User("rosa", "1300", 2);
    assertThatThrownBy(() -> catalog.deleteCopy(book, 1, other)).hasMessageContaining("7001");
    catalog.save(Draft.of(book), BOOK + "\n7001 x\n7100 Z 1", other);
    assertThat(catalog.get(book.number()).orElseThrow().record().holdings().get(0))
        .isEqualTo(book.record().holdings().get(0));
  }
}
