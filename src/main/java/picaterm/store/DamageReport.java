package picaterm.store;

import java.nio.file.Path;
import java.util.function.Supplier;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * Runs code that reads stored bytes, and tells the user where they were damaged. MapDB answers bad
 * bytes with any exception or an assertion, and a mapped file that cannot be read with an internal
 * error.
 */
record DamageReport(Path file) {
  <T> T inFile(Supplier<T> reading) {
    return guard(reading, this::fileMessage);
  }

  void inFile(Runnable reading) {
    inFile(
        () -> {
          reading.run();
          return file;
        });
  }

  <T> T inRecord(String idn, Supplier<T> reading) {
    return guard(reading, () -> recordMessage(idn));
  }

  <T> T inRecord(int number, Contents contents, Supplier<T> reading) {
    return guard(
        reading,
        () -> inFile(() -> contents.idnOf(number)).map(this::recordMessage).orElse(fileMessage()));
  }

  private Message fileMessage() {
    return Message.of("store.damaged", file);
  }

  private Message recordMessage(String idn) {
    return Message.of("store.damaged-record", idn, file);
  }

  private static <T> T guard(Supplier<T> reading, Supplier<Message> message) {
    try {
      return reading.get();
    } catch (Refusal e) {
      throw e;
    } catch (RuntimeException | AssertionError | InternalError e) {
      throw new Refusal(message.get(), e);
    }
  }
}
