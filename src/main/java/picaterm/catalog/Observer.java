package picaterm.catalog;

import java.util.List;
import picaterm.catalog.account.AccountChange;
import picaterm.store.Change;
import picaterm.text.internal.Internal;

/** Hears of what has become durable, on the thread that asked for it. It must not wait or throw. */
public interface Observer {
  /** One transaction's records. */
  void changed(Change change, List<String> idns);

  void removed(String account);

  /** The account has another role, code or library, so its sessions have lost their rights. */
  default void reassigned(String account) {}

  /** Any change to an account, before {@link #removed} or {@link #reassigned} hears of it. */
  @Internal
  default void accountChanged(AccountChange change) {}

  /** Whether it stands for other users who may save at any time, so that long jobs take turns. */
  @Internal
  default boolean servesOthers() {
    return true;
  }
}
