package picaterm.cli.io;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import picaterm.cli.call.Call;
import picaterm.cli.call.WrongCall;
import picaterm.exchange.Entry;
import picaterm.exchange.ReadOptions;
import picaterm.exchange.RecordReader;
import picaterm.exchange.io.OrderedWork;
import picaterm.exchange.io.PendingEntry;
import picaterm.exchange.packing.ContainedFiles;
import picaterm.exchange.table.TableOptions;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/**
 * Reads several files, and those in a zip, as one sequence of records. Broken records and files are
 * reported and skipped.
 */
public final class RecordFiles {
  private final List<String> arguments;
  private final ReadOptions reading;
  private final TableOptions table;
  private final Optional<String> rejectsFile;
  private final Call call;
  private final NotCarried notCarried = new NotCarried();
  private long count;
  private long refused;
  private boolean fileFailed;

  /** Refuses at once if a file is missing, so that a mistyped command line does nothing. */
  public RecordFiles(List<String> arguments, InputOptions options, Call call) {
    this(arguments, options, call, false);
  }

  /** With {@code update}, the files must be tables, whose rows change records. */
  public RecordFiles(List<String> arguments, InputOptions options, Call call, boolean update) {
    table = options.table(call, update);
    reading = options.reading(call);
    rejectsFile = Optional.ofNullable(options.rejects);
    arguments.forEach(argument -> InputFile.check(argument, call.environment()));
    if (rejectsFile
        .filter(
            name ->
                arguments.stream()
                    .anyMatch(argument -> InputFile.isSame(argument, name, call.environment())))
        .isPresent()) {
      throw new WrongCall(Message.of("cli.rejects-is-input"));
    }
    this.arguments = arguments;

    this.call = call;
  }

  /** Hands over the sound records, and tells what is wrong with the others. */
  public void forEach(RecordSink receiver, Progress progress) {
    forEachEntry(
        (file, entry) -> {
          if (!entry.faults().isEmpty()) {
            receiver.catchUp();
          }
          entry.faults().forEach(fault -> call.console().tell(entry.describe(file, fault)));
          refused += entry.isRefused() ? 1 : 0;
          if (entry.record().isPresent()) {
            receiver.take(file, entry);
          }
          return !entry.isRefused();
        },
        receiver,
        progress);
  }

  /** Hands over every record, with the name of its file. Those that fail go to the rejects file. */
  public void forEachEntry(BiPredicate<String, Entry> passes, Progress progress) {
    forEachEntry(passes, record -> {}, progress);
  }

  private void forEachEntry(BiPredicate<String, Entry> passes, RecordSink sink, Progress progress) {
    try (RejectsFile rejects =
        rejectsFile
            .map(name -> new RejectsFile(name, call.environment(), call.settings().language()))
            .orElse(null)) {
      sink.onRefusedRow(
          (row, reason) -> {
            refused++;
            if (rejects != null) {
              rejects.add(row, reason);
            }
          });
      readAll(
          (file, entry) -> {
            entry.source().conversion().ifPresent(how -> notCarried.add(how.notCarried()));
            if (!passes.test(file, entry) && rejects != null) {
              rejects.add(file, entry);
            }
          },
          sink,
          progress);
      sink.finish(
          (reason, record) -> {
            call.console().error(reason);
            refused++;
            if (rejects != null) {
              rejects.add(record);
            }
          });
    }
    notCarried.remark().ifPresent(call.console()::warn);
  }

  private void readAll(BiConsumer<String, Entry> receiver, RecordSink sink, Progress progress) {
    try (OrderedWork work = new OrderedWork()) {
      for (String argument : arguments) {
        try (InputFile file = InputFile.open(argument, call.environment())) {
          new FileReading(file, work, receiver, sink, progress).readContained();
        }
      }
    }
  }

  public long refused() {
    return refused;
  }

  /** Whether every file could be read to its end. */
  public boolean wereWhole() {
    return !fileFailed;
  }

  public boolean wereSound() {
    return refused == 0 && wereWhole();
  }

  /** One argument's file. Its records are cut in order, and converted on all cores. */
  private final class FileReading {
    private final InputFile file;
    private final OrderedWork work;
    private final BiConsumer<String, Entry> receiver;
    private final RecordSink sink;
    private final Progress progress;

    FileReading(
        InputFile file,
        OrderedWork work,
        BiConsumer<String, Entry> receiver,
        RecordSink sink,
        Progress progress) {
      this.file = file;
      this.work = work;
      this.receiver = receiver;
      this.sink = sink;
      this.progress = progress;
    }

    void readContained() {
      file.beforeWaiting(this::catchUp);
      ContainedFiles files = new ContainedFiles(file.name(), file);
      for (Optional<String> next = attempt(files::next);
          next.isPresent();
          next = attempt(files::next)) {
        String name = next.get();
        attempt(
                () ->
                    Optional.of(
                        new RecordReader(name, files.open(), reading, call.agency(), table)))
            .ifPresent(reader -> read(name, reader));
      }
    }

    private void read(String name, RecordReader reader) {
      long before = count;
      for (Optional<PendingEntry> next = attempt(reader::nextPending);
          next.isPresent();
          next = attempt(reader::nextPending)) {
        Supplier<Entry> entry = next.get().entry();
        if (next.get().costly() || !work.isIdle()) {
          work.add(
              next.get().length(),
              () -> {
                Entry converted = entry.get();
                return () -> hand(name, converted);
              });
        } else {
          hand(name, entry.get());
          for (int taken; (taken = sink.takeDirectly(reader)) > 0; ) {
            counted(taken);
          }
        }
      }
      catchUp();
      reader
          .remarks()
          .forEach(remark -> call.console().warn(Message.of("text.file-fault", name, remark)));
      if (reader.guessedEncoding()) {
        call.console().warn(Message.of("cli.guessed-encoding", name));
      }
      if (count == before && !fileFailed) {
        call.console().warn(Message.of("cli.no-records", name));
      }
    }

    private void hand(String name, Entry entry) {
      receiver.accept(name, entry);
      counted(1);
    }

    private void counted(int records) {
      count += records;
      progress.report(Message.of("cli.reading", count), file.position(), file.size());
    }

    private void catchUp() {
      work.catchUp();
      sink.catchUp();
    }

    /** A failure to read ends only this file; a failure of the receiver ends the subcommand. */
    private <T> Optional<T> attempt(Supplier<Optional<T>> step) {
      try {
        Optional<T> result = step.get();
        file.checkNotInterrupted();
        return result;
      } catch (Refusal refusal) {
        file.checkNotInterrupted();
        catchUp();
        fileFailed = true;
        call.console().error(refusal.reason());
        return Optional.empty();
      }
    }
  }
}
