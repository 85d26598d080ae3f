package picaterm.cli.call;

import picaterm.text.Message;
import picaterm.text.Refusal;

/** The arguments make no sense, so nothing was tried. */
public final class WrongCall extends Refusal {
  private static final long serialVersionUID = 1;

  public WrongCall(Message reason) {
    super(reason, null);
  }
}
