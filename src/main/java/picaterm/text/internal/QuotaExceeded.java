package picaterm.text.internal;

import java.io.IOException;
import picaterm.text.Language;
import picaterm.text.Message;

/** A write that a user's folder has no room for. */
public final class QuotaExceeded extends IOException {
  private static final long serialVersionUID = 1;

  private final long megabytes;

  /** The language is that of {@link #getMessage}, which file transfer sends to the client. */
  public QuotaExceeded(long megabytes, Language language) {
    super(language.say(reason(megabytes)));
    this.megabytes = megabytes;
  }

  public Message reason() {
    return reason(megabytes);
  }

  private static Message reason(long megabytes) {
    return Message.of("text.quota", megabytes);
  }
}
