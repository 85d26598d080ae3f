package picaterm.store.recovery;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picaterm.store.file.DamageReport;
import picaterm.store.tree.RecordHistory;
import picaterm.text.Message;
import picaterm.text.Progress;

/** Names the damage in a data file. Nothing to name means that every part of it is sound. */
public final class DamageAudit {
  private DamageAudit() {}

  public static List<Message> ofAll(Salvage file, TableKeeper keeper, Progress progress) {
    Message job = Message.of("store.verifying");
    int last = file.lastNumber();
    Stream<Message> ofRecords =
        IntStream.rangeClosed(1, last)
            .boxed()
            .flatMap(
                number -> {
                  progress.report(job, number, last);
                  return ofRecord(file.history(number)).stream();
                });
    return Stream.concat(ofRecords, besideRecords(file, keeper).stream()).toList();
  }

  public static List<Message> ofRecord(RecordHistory history) {
    return history
        .damaged()
        .mapToObj(
            version ->
                version == history.count()
                    ? DamageReport.record(history.name())
                    : DamageReport.version(history.name(), version))
        .map(DamageAudit::damaged)
        .toList();
  }

  public static List<Message> besideRecords(Salvage file, TableKeeper keeper) {
    Set<Message> findings = new LinkedHashSet<>();
    SalvagedTables tables = file.tables();
    for (String stored : tables.storedKeys()) {
      if (tables.value(stored).isEmpty()) {
        SalvagedTables.Key key = SalvagedTables.Key.of(stored);
        findings.add(damaged(keeper.name(key.table(), key.key())));
      }
    }
    if (!tables.hasSoundTree() || !file.hasSoundStructure()) {
      findings.add(damaged(Message.of("store.structure")));
    }
    return List.copyOf(findings);
  }

  private static Message damaged(Message what) {
    return Message.of("store.is-damaged", what);
  }
}
