package picaterm.cli.call;

import picaterm.text.Message;
import picaterm.text.Refusal;

/** The program's arguments are wrong, so nothing was done. The exit code is 2. */
public final class WrongCall extends Refusal {
  private static final long serialVersionUID = 1;

  public WrongCall(Message reason) {
    super(reason, null);
  }
}
