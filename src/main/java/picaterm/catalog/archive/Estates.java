package picaterm.catalog.archive;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import picaterm.catalog.Catalog;
import picaterm.exchange.RecordWriter;
import picaterm.record.PicaRecord;
import picaterm.record.internal.ArchiveFields;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.TitleFields;
import picaterm.store.StoredRecord;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.text.Unicode;

/**
 * The Nachlässe and collections that some records are, or belong to.
 *
 * @param others how many of the records belong to none
 */
public record Estates(List<Estate> all, int others) {
  /** A Nachlass, and the store's numbers of it and of all below it in the order of the tree. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Estate(PicaRecord record, int[] numbers) {
    private static final int LONGEST_NAME = 60;

    /**
     * Shelfmark or title, then the IDN, in characters that every system takes for a file's name:
     * {@code EB-93-135-100000010}.
     */
    public String fileName() {
      String name =
          CopyFields.firstShelfmark(record).or(() -> TitleFields.titleProper(record)).orElse("");
      String plain = Unicode.nfd(name).replace("ß", "ss").replaceAll("\\p{M}", "");
      return (Ascii.truncate(plain, LONGEST_NAME, "") + "-" + record.idn().orElse(""))
          .replaceAll("[^A-Za-z0-9]+", "-")
          .replaceFirst("^-", "");
    }
  }

  /** Refuses if there is none. One that is marked as internal counts only if it is the only one. */
  public static Estates of(Catalog catalog, int[] numbers, Consumer<Message> damaged) {
    List<Estate> all = new ArrayList<>();
    BitSet inEstate = new BitSet();
    BitSet inOtherTree = new BitSet();
    for (int number : numbers) {
      if (inEstate.get(number) || inOtherTree.get(number)) {
        continue;
      }
      Optional<StoredRecord> stored = catalog.get(number, damaged);
      if (stored.isPresent() && !stored.get().record().isArchival()) {
        inOtherTree.set(number);
      } else if (stored.isPresent()) {
        HierarchyTree tree = HierarchyTree.around(catalog, stored.get());
        int[] members = tree.nodes().stream().mapToInt(HierarchyTree.Node::number).toArray();
        Optional<PicaRecord> root =
            tree.nodes().stream()
                .limit(1)
                .filter(node -> node.depth() == 0)
                .flatMap(node -> catalog.get(node.number(), damaged).stream())
                .map(StoredRecord::record)
                .filter(record -> RecordType.of(record).headsFindingAid())
                .findFirst();
        root.ifPresent(record -> all.add(new Estate(record, members)));
        Arrays.stream(members).forEach((root.isPresent() ? inEstate : inOtherTree)::set);
      }
    }
    if (all.isEmpty()) {
      throw new Refusal("exchange.ead.none");
    }
    List<Estate> open =
        all.stream().filter(each -> !ArchiveFields.isInternal(each.record())).toList();
    List<Estate> chosen = open.isEmpty() ? all.subList(0, 1) : open;
    inOtherTree.or(inEstate);
    chosen.forEach(each -> Arrays.stream(each.numbers()).forEach(inOtherTree::clear));
    return new Estates(chosen, (int) Arrays.stream(numbers).filter(inOtherTree::get).count());
  }

  public Optional<Message> remark() {
    return others == 0 ? Optional.empty() : Optional.of(Message.of("exchange.ead.others", others));
  }

  /**
   * Has each Nachlass written to nowhere, so that what one of several lacks is refused before the
   * first file is made. A record that cannot be written is named by the real run.
   */
  public void rehearse(
      Catalog catalog, Function<OutputStream, RecordWriter> writers, Progress progress) {
    for (Estate estate : all.size() > 1 ? all : List.<Estate>of()) {
      RecordWriter writer = writers.apply(OutputStream.nullOutputStream());
      catalog.export(estate.numbers(), record -> rehearse(writer, record), damage -> {}, progress);
      try {
        writer.finish();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static void rehearse(RecordWriter writer, PicaRecord record) {
    try {
      writer.write(record);
    } catch (Refusal namedLater) {
      // It is left out here as it will be there.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
