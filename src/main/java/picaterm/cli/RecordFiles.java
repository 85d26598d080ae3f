package picaterm.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import picaterm.exchange.Entry;
import picaterm.exchange.Format;
import picaterm.exchange.RecordReader;
import picaterm.record.PicaRecord;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/** The files of a call as one run of records. Broken records and files are told and passed over. */
final class RecordFiles {
  private final List<String> arguments;
  private final Optional<Format> format;
  private final Call call;
  private long count;
  private long refused;
  private boolean fileFailed;

  /** Refuses at once if a file is missing, so that a mistyped call does nothing. */
  RecordFiles(List<String> arguments, Optional<Format> format, Call call) {
    arguments.forEach(InputFile::check);
    this.arguments = arguments;
    this.format = format;
    this.call = call;
  }

  void forEach(Consumer<PicaRecord> receiver) {
    for (String argument : arguments) {
      try (InputFile file = InputFile.open(argument, call.environment())) {
        attempt(() -> Optional.of(new RecordReader(file.name(), file, format)))
            .ifPresent(reader -> read(file, reader, receiver));
      }
    }
  }

  long refused() {
    return refused;
  }

  boolean wereSound() {
    return refused == 0 && !fileFailed;
  }

  private void read(InputFile file, RecordReader reader, Consumer<PicaRecord> receiver) {
    Progress progress = call.console().progress();
    long before = count;
    for (Optional<Entry> next = attempt(reader::next);
        next.isPresent();
        next = attempt(reader::next)) {
      Entry entry = next.get();
      entry.faults().forEach(fault -> call.console().tell(entry.describe(file.name(), fault)));
      refused += entry.isRefused() ? 1 : 0;
      entry.record().ifPresent(receiver);
      progress.report(Message.of("cli.reading", ++count), file.position(), file.size());
    }
    if (count == before && !fileFailed) {
      call.console().warn(Message.of("cli.no-records", file.name()));
    }
  }

  /** Only a fault of reading ends just this file; one of the receiver ends the call. */
  private <T> Optional<T> attempt(Supplier<Optional<T>> reading) {
    try {
      return reading.get();
    } catch (Refusal refusal) {
      fileFailed = true;
      call.console().error(refusal.reason());
      return Optional.empty();
    }
  }
}
