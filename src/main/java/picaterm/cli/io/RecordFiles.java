package picaterm.cli.io;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import picaterm.cli.call.Call;
import picaterm.cli.call.WrongCall;
import picaterm.exchange.Entry;
import picaterm.exchange.ReadOptions;
import picaterm.exchange.RecordReader;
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
          sink::takeDirectly,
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

  private void readAll(
      BiConsumer<String, Entry> receiver, ToIntFunction<RecordReader> shortcut, Progress progress) {
    for (String argument : arguments) {
      try (InputFile file = InputFile.open(argument, call.environment())) {
        ContainedFiles files = new ContainedFiles(file.name(), file);
        for (Optional<String> next = attempt(files::next);
            next.isPresent();
            next = attempt(files::next)) {
          String name = next.get();
          attempt(
                  () ->
                      Optional.of(
                          new RecordReader(name, files.open(), reading, call.agency(), table)))
              .ifPresent(reader -> read(name, file, reader, receiver, shortcut, progress));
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

  private void read(
      String name,
      InputFile file,
      RecordReader reader,
      BiConsumer<String, Entry> receiver,
      ToIntFunction<RecordReader> shortcut,
      Progress progress) {
    long before = count;
    for (Optional<Entry> next = attempt(reader::next);
        next.isPresent();
        next = attempt(reader::next)) {
      receiver.accept(name, next.get());
      for (int taken = 1; taken > 0; taken = shortcut.applyAsInt(reader)) {
        count += taken;
        progress.report(Message.of("cli.reading", count), file.position(), file.size());
      }
    }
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

  /** A failure to read ends only this file; a failure of the receiver ends the subcommand. */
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
