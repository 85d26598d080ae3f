package picaterm.store.file;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import picaterm.store.DamagedData;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * Runs code that reads stored bytes, and tells the user where they were damaged. MapDB answers bad
 * bytes with any exception or an assertion, and a mapped file that cannot be read with an internal
 * error.
 */
public record DamageReport(Path file) {
  /** Empty if the bytes are damaged. */
  public static <T> Optional<T> ifSound(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (RuntimeException | AssertionError | InternalError damage) {
      return Optional.empty();
    }
  }

  public static Message record(Object idn) {
    return Message.of("store.record", idn);
  }

  public static Message version(Object idn, int version) {
    return Message.of("store.version", idn, version);
  }

  /** Stands for an IDN that cannot be read any more. */
  public static Message unnamed(int number) {
    return Message.of("store.unnamed", number);
  }

  public <T> T inFile(Supplier<T> reading) {
    return guard(reading, () -> Message.of("store.damaged", file));
  }

  public void inFile(Runnable reading) {
    inFile(
        () -> {
          reading.run();
          return file;
        });
  }

  public <T> T inRecord(String idn, Supplier<T> reading) {
    return guard(reading, () -> unreadable(record(idn)));
  }

  public <T> T inRecord(int number, IntFunction<Optional<String>> idns, Supplier<T> reading) {
    return guard(reading, () -> unreadable(record(name(number, idns))));
  }

  public <T> T inTable(String table, Supplier<T> reading) {
    return guard(reading, () -> unreadable(Message.of("store.table-entry", table)));
  }

  public DamagedData ofVersion(int number, int version, IntFunction<Optional<String>> idns) {
    return new DamagedData(unreadable(version(name(number, idns), version)), null);
  }

  private static Object name(int number, IntFunction<Optional<String>> idns) {
    return ifSound(() -> idns.apply(number))
        .flatMap(idn -> idn.<Object>map(each -> each))
        .orElse(unnamed(number));
  }

  private static Message unreadable(Message what) {
    return Message.of("store.unreadable", what);
  }

  private static <T> T guard(Supplier<T> reading, Supplier<Message> message) {
    try {
      return reading.get();
    } catch (Refusal e) {
      throw e;
    } catch (RuntimeException | AssertionError | InternalError e) {
      throw new DamagedData(message.get(), e);
    }
  }
}
