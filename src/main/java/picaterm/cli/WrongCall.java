package picaterm.cli;

import picaterm.text.Message;
import picaterm.text.Refusal;

/** The arguments make no sense, so nothing was tried. */
final class WrongCall extends Refusal {
  private static final long serialVersionUID = 1;

  WrongCall(Message reason) {
    super(reason, null);
  }
}
