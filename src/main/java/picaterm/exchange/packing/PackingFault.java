package picaterm.exchange.packing;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** Why a packed file cannot be unpacked any further. */
public final class PackingFault extends IOException {
  private static final long serialVersionUID = 1;

  private final String key;
  private final String detail;

  /** The message of this key takes the file, the line that was reached, and the detail. */
  PackingFault(String key, Object detail, @Nullable Throwable cause) {
    super(key, cause);
    this.key = key;
    this.detail = detail.toString();
  }

  /** For any failure to read a file, packed or not. */
  public static Refusal refusal(String file, int line, IOException cause) {
    return cause instanceof PackingFault fault
        ? new Refusal(Message.of(fault.key, file, line, fault.detail), cause)
        : Refusal.ofFile(file, cause);
  }
}
