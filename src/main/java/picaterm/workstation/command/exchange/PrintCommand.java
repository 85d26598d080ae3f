package picaterm.workstation.command.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.catalog.archive.FindingAidOrder;
import picaterm.catalog.archive.HierarchyTree;
import picaterm.exchange.Surroundings;
import picaterm.exchange.html.CardPage;
import picaterm.exchange.html.FindingAidPage;
import picaterm.exchange.html.LabelPage;
import picaterm.exchange.html.LabelSheet;
import picaterm.exchange.html.ListPage;
import picaterm.exchange.io.FormatWriter;
import picaterm.record.PicaRecord;
import picaterm.settings.SiteFiles;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.RecordPlace;
import picaterm.workstation.place.Selection;
import picaterm.workstation.session.Cancellation;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;

/**
 * {@code dru [sN] [n-m] [liste|karten|etiketten|findbuch]}: writes a page for printing into the
 * download folder.
 */
public record PrintCommand(
    CatalogAccess access,
    ResultSets sets,
    Replies replies,
    BackStack backStack,
    Selection selection,
    Cancellation cancellation,
    SiteFiles files,
    Optional<Path> downloads)
    implements Command {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("dd.MM.yyyy", Locale.ROOT);

  private enum Printout {
    LIST("liste", "list"),
    CARDS("karten", "cards"),
    LABELS("etiketten", "labels"),
    FINDING_AID("findbuch", "findingaid");

    private final String german;
    private final String english;

    Printout(String german, String english) {
      this.german = german;
      this.english = english;
    }

    Stream<String> words() {
      return Stream.of(german, english);
    }

    static Optional<Printout> named(String word) {
      return Arrays.stream(values()).filter(each -> each.words().anyMatch(word::equals)).findAny();
    }
  }

  @Override
  public List<String> names() {
    return List.of("dru", "p", "drucke", "drucken", "print");
  }

  @Override
  public void run(Arguments arguments) {
    Printout printout = arguments.take(Printout::named).orElse(Printout.LIST);
    int start = printout == Printout.LABELS ? arguments.takeNumberAfter("ab", "from").orElse(1) : 1;
    Optional<RecordSet> named = arguments.takeRecords(sets, selection);
    arguments.end(Message.of("workstation.print.expected"));

    RecordSet set = named.orElseGet(selection::shown);
    int[] numbers =
        printout == Printout.FINDING_AID
            ? findingAid(set, named.isEmpty() && backStack.place() instanceof RecordPlace)
            : set.records().toArray();
    if (numbers.length == 0) {
      throw new Refusal("workstation.print.nothing");
    }
    DownloadFolder folder = new DownloadFolder(access, replies, cancellation, downloads);
    FormatWriter page = page(printout, set, start, folder.surroundings(set.number(), set.size()));
    // A finding aid is the same as in an export; the rest is about the library's own copies.
    UnaryOperator<PicaRecord> seen =
        record -> printout == Printout.FINDING_AID ? record : record.seenBy(access.user().iln());
    folder.create(
        printout.german,
        "html",
        (out, file) -> {
          print(out, page.opening());
          int written = folder.export(numbers, each -> print(out, page.write(seen.apply(each))));
          page.writeWithheld(out);
          print(out, page.closing());
          if (page instanceof LabelPage labels && labels.printed() == 0) {
            throw new Refusal("workstation.print.no-labels");
          }
          page.remarks().forEach(replies::warn);
          return page instanceof LabelPage labels
              ? Message.of("workstation.print.labels", labels.printed(), file)
              : Message.of("workstation.print.done", written, file);
        });
  }

  /** The record that is shown stands for the whole Nachlass or collection that it is part of. */
  private int[] findingAid(RecordSet set, boolean aroundShown) {
    return aroundShown
        ? HierarchyTree.around(access.catalog(), selection.record()).nodes().stream()
            .mapToInt(HierarchyTree.Node::number)
            .toArray()
        : FindingAidOrder.withInternalHeadings(access.catalog(), set.records().toArray());
  }

  private FormatWriter page(Printout printout, RecordSet set, int start, Surroundings around) {
    String title = set.query().isEmpty() ? replies.say("workstation.print.list") : set.query();
    String institution = access.agency().name();
    return switch (printout) {
      case LIST ->
          new ListPage(
              around,
              title,
              Stream.of(institution, DAY.format(LocalDate.now(access.catalog().clock())))
                  .filter(part -> !part.isEmpty())
                  .collect(Collectors.joining(", ")));
      case CARDS -> new CardPage(around, title);
      case LABELS -> new LabelPage(new LabelSheet(files), start, replies.language(), title);
      case FINDING_AID -> new FindingAidPage(around, institution);
    };
  }

  private static void print(OutputStream out, String html) throws IOException {
    out.write(html.getBytes(UTF_8));
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(
        arguments, Arrays.stream(Printout.values()).flatMap(Printout::words).toList());
  }
}
