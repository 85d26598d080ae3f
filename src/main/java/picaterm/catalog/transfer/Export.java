package picaterm.catalog.transfer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import picaterm.catalog.state.OpenCatalog;
import picaterm.catalog.state.Stamps;
import picaterm.directory.Directory;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RecordType;
import picaterm.store.Change;
import picaterm.store.DamagedData;
import picaterm.store.StoredRecord;
import picaterm.text.Message;
import picaterm.text.Progress;

/**
 * Exports records as they are stored. Only a link whose target was renamed in this catalogue gets a
 * new expansion.
 */
public final class Export {
  private static final int REMEMBERED = 100_000;

  private final OpenCatalog openCatalog;
  private final Links links;
  private final Consumer<Message> damaged;
  private final Map<String, Boolean> renamed = new HashMap<>();

  public Export(OpenCatalog openCatalog, Consumer<Message> damaged) {
    this.openCatalog = openCatalog;
    Set<Message> named = new HashSet<>();
    this.damaged =
        damage -> {
          if (named.add(damage)) {
            damaged.accept(damage);
          }
        };
    links = new Links(openCatalog.directories());
  }

  public void run(int[] numbers, Consumer<PicaRecord> receiver, Progress progress) {
    Message job = Message.of("catalog.exporting");
    for (int i = 0; i < numbers.length; i++) {
      openCatalog
          .get(numbers[i], damaged)
          .map(StoredRecord::record)
          .map(this::prepare)
          .ifPresent(receiver);
      progress.report(job, i + 1, numbers.length);
    }
  }

  private PicaRecord prepare(PicaRecord record) {
    Directory directory = openCatalog.directories().forType(record.type());
    return new PicaRecord(
        record.fields().stream().map(field -> prepare(directory, field)).toList());
  }

  private Field prepare(Directory directory, Field field) {
    return Links.target(field)
        .filter(this::isRenamed)
        .flatMap(openCatalog::find)
        .map(target -> links.refreshed(directory, field, target, openCatalog))
        .orElse(field);
  }

  private boolean isRenamed(String idn) {
    if (renamed.size() > REMEMBERED) {
      renamed.clear();
    }
    return renamed.computeIfAbsent(idn, this::lookUp);
  }

  private boolean lookUp(String idn) {
    try {
      return openCatalog
          .store()
          .get(idn)
          .filter(target -> isRenamed(target) || hasRenamedCreator(target.record()))
          .isPresent();
    } catch (DamagedData damage) {
      // If only an earlier version is damaged, or a work's creator, the present heading is right.
      Optional<Message> ofTarget = openCatalog.damageOf(idn);
      ofTarget.ifPresent(damaged);
      return ofTarget.isEmpty();
    }
  }

  /** A work's heading holds its creator's name. */
  private boolean hasRenamedCreator(PicaRecord work) {
    return RecordType.of(work).isWork()
        && work.fields().stream()
            .filter(Links::namesFirstCreator)
            .flatMap(field -> Links.target(field).flatMap(openCatalog.store()::get).stream())
            .anyMatch(this::isRenamed);
  }

  /**
   * Whether a version that was made here, not imported, has another heading than the one before.
   */
  private boolean isRenamed(StoredRecord target) {
    return target.version() > 1
        && openCatalog.store().versions(target.number()).stream()
            .filter(each -> each.version() > 1 && each.change().kind() != Change.Kind.IMPORTED)
            .filter(each -> !Stamps.isUndoOfImport(each.change()))
            .anyMatch(
                each ->
                    !heading(target, each.version()).equals(heading(target, each.version() - 1)));
  }

  private Optional<String> heading(StoredRecord target, int version) {
    return openCatalog
        .store()
        .version(target.number(), version)
        .map(record -> links.expansion(record, openCatalog));
  }
}
