package picaterm.catalog;

import picaterm.text.Message;
import picaterm.text.Refusal;

/** A record has been changed or deleted since the user began with it. */
public final class Conflict extends Refusal {
  private static final long serialVersionUID = 1;

  Conflict(Message reason) {
    super(reason, null);
  }
}
