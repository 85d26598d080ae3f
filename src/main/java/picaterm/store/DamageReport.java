package picaterm.store;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * Runs code that reads stored bytes, and tells the user where they were damaged. MapDB answers bad
 * bytes with any exception or an assertion, and a mapped file that cannot be read with an internal
 * error.
 */
record DamageReport(Path file) {
  /** Empty if the bytes are damaged. */
  static <T> Optional<T> ifSound(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (RuntimeException | AssertionError | InternalError damage) {
      return Optional.empty();
    }
  }

  static Message record(Object idn) {
    return Message.of("store.record", idn);
  }

  static Message version(Object idn, int version) {
    return Message.of("store.version", idn, version);
  }

  /** Stands for an IDN that cannot be read any more. */
  static Message unnamed(int number) {
    return Message.of("store.unnamed", number);
  }

  <T> T inFile(Supplier<T> reading) {
    return guard(reading, () -> Message.of("store.damaged", file));
  }

  void inFile(Runnable reading) {
    inFile(
        () -> {
          reading.run();
          return file;
        });
  }

  <T> T inRecord(String idn, Supplier<T> reading) {
    return guard(reading, () -> unreadable(record(idn)));
  }

  <T> T inRecord(int number, IntFunction<Optional<String>> idns, Supplier<T> reading) {
    return guard(reading, () -> unreadable(record(name(number, idns))));
  }

  <T> T inTable(String table, Supplier<T> reading) {
    return guard(reading, () -> unreadable(Message.of("store.table-entry", table)));
  }

  DamagedData ofVersion(int number, int version, IntFunction<Optional<String>> idns) {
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
