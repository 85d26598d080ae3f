package picaterm.cli.io;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picaterm.catalog.Catalog;
import picaterm.directory.Directory;
import picaterm.exchange.Entry;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Diagnostic;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.validation.Finding;

/**
 * Warns where a PICA3 file has text after a link that will not be shown, because the catalogue has
 * the target under another name: {@code 3000 !IDN!Fink, Otto} with the IDN of Ida Amsel. Only the
 * first cases are named, since an old download may have many headings that have changed.
 */
final class TextAfterLinks implements LinkTargets {
  private static final int NAMED = 5;

  private final Catalog catalog;
  private final Links links;
  private final Consumer<Message> warnings;
  private long count;

  TextAfterLinks(Catalog catalog, Consumer<Message> warnings) {
    this.catalog = catalog;
    this.warnings = warnings;
    links = new Links(catalog.directories());
  }

  void check(String file, Entry entry) {
    if (!entry.source().isPica3()) {
      return;
    }
    PicaRecord record = entry.source().readable();
    Directory directory = catalog.directories().forType(record.type());
    for (int i = 0; i < record.fields().size(); i++) {
      Field field = record.fields().get(i);
      String other = links.otherText(directory, field, this);
      if (other.isEmpty()) {
        continue;
      }
      Message doubt =
          Message.of("cli.text-after-link", other, links.expansion(directory, field, this));
      Diagnostic fault = entry.source().locate(Finding.ofField(Severity.WARNING, i, doubt));
      boolean told = entry.faults().stream().anyMatch(each -> each.line() == fault.line());
      if (!told && ++count <= NAMED) {
        warnings.accept(entry.describe(file, fault));
      }
    }
  }

  /** The count of the cases that were not named. */
  Optional<Message> remark() {
    return count > NAMED
        ? Optional.of(Message.of("cli.more-text-after-links", count - NAMED))
        : Optional.empty();
  }

  @Override
  public Optional<PicaRecord> find(String idn) {
    return catalog.targets().find(idn);
  }

  /** Former names count, but not what other links brought, which may be the same mistake. */
  @Override
  public List<PicaRecord> earlierVersions(String idn) {
    return catalog.targets().earlierVersions(idn);
  }
}
