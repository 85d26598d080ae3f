package picaterm.search;

import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;

/** A query that cannot be understood or is over a limit, with the place of the fault. */
public final class QueryFault extends Refusal {
  private static final long serialVersionUID = 1;

  private final int position;

  @Internal
  public QueryFault(int position, Message reason) {
    super(reason, null);
    this.position = position;
  }

  /** The offset in the query, from 0; the query's length where something is missing at its end. */
  public int position() {
    return position;
  }
}
