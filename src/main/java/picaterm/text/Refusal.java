package picaterm.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picaterm.text.internal.QuotaExceeded;

/** A request that cannot be met, with the reason to tell the user. Never shown as a stack trace. */
public class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Message reason;

  public Refusal(String key, Object... arguments) {
    this(Message.of(key, arguments), null);
  }

  public Refusal(Message reason, @Nullable Throwable cause) {
    super(cause);
    this.reason = reason;
  }

  /** Names the file that could not be read or written, and why, in plain words. */
  public static Refusal ofFile(Object file, IOException cause) {
    return new Refusal(Message.of("text.file-fault", file, why(cause)), cause);
  }

  private static Message why(IOException cause) {
    for (Throwable each = cause; each != null; each = each.getCause()) {
      if (each instanceof QuotaExceeded full) {
        return full.reason();
      }
    }
    if (cause instanceof NoSuchFileException) {
      return Message.of("text.no-such-file");
    }
    if (cause instanceof AccessDeniedException) {
      return Message.of("text.access-denied");
    }
    String reason =
        Objects.requireNonNullElse(
            cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage(),
            cause.getClass().getSimpleName());
    if (reason.contains("No space left") || reason.contains("quota exceeded")) {
      return Message.of("text.disk-full");
    }
    if (reason.contains("Is a directory")) {
      return Message.of("text.is-directory");
    }
    if (reason.contains("Not a directory") || cause instanceof NotDirectoryException) {
      return Message.of("text.not-directory");
    }
    return cause instanceof FileAlreadyExistsException
        ? Message.of("text.in-the-way")
        : Message.verbatim(reason);
  }

  public Message reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return Language.ENGLISH.say(reason);
  }
}
