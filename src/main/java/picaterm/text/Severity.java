package picaterm.text;

/** How much a message matters. Errors stop what was asked for; warnings do not. */
public enum Severity {
  INFO,
  WARNING,
  ERROR;

  /** The message behind "Fehler:" or "Warnung:". */
  public Message label(Message message) {
    return switch (this) {
      case INFO -> message;
      case WARNING -> Message.of("text.warning", message);
      case ERROR -> Message.of("text.error", message);
    };
  }
}
