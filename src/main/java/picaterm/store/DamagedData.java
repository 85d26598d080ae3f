package picaterm.store;

import org.jspecify.annotations.Nullable;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** What was asked for cannot be read from the store. Work on other entries can go on. */
public final class DamagedData extends Refusal {
  private static final long serialVersionUID = 1;

  public DamagedData(Message reason, @Nullable Throwable cause) {
    super(reason, cause);
  }
}
