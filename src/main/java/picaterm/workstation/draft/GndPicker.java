package picaterm.workstation.draft;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.pica3.Links;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.display.ShortEntry;
import picaterm.workstation.remote.Gnd;
import picaterm.workstation.remote.GndNumbers;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.view.PickList;

/** Finds a line's link target in the GND, by a name or by a number that the line holds. */
public final class GndPicker {
  /** Also as it is pasted: {@code (DE-588)4143413-4}, {@code https://d-nb.info/gnd/4143413-4}. */
  private static final String NUMBER =
      "(?:\\(DE-588\\)|(?:https?://d-nb\\.info/)?gnd/)?(" + GndNumbers.FORM + ")";

  private static final Pattern ALONE = Pattern.compile("\\s*!?" + NUMBER + "!?\\s*");

  /** A number where the link belongs, with or without its marks, after codes such as "[s]". */
  private static final Pattern AS_LINK =
      Pattern.compile(
          "^(\\s*\\S+ +(?:\\[\\w*]|\\|\\w*\\||[^!]*(?=!))?)(?:!"
              + NUMBER
              + "!|"
              + NUMBER
              + "\\s*(?=$|\\$))");

  /** The GND number of a name that is not linked. */
  private static final Pattern BESIDE_NAME = Pattern.compile("(?:\\{|\\$7)" + NUMBER + "(?!\\w)");

  private final CatalogAccess access;
  private final DraftLine line;
  private final Language language;
  private final Gnd gnd;
  private final List<String> types;

  private GndPicker(DraftLine line, Language language, Gnd gnd, List<String> types) {
    this.access = line.access();
    this.line = line;
    this.language = language;
    this.gnd = gnd;
    this.types = types;
  }

  /** None unless the line's field links to authority records. */
  public static Optional<GndPicker> of(DraftLine line, Language language, Gnd gnd) {
    return line.definition()
        .filter(field -> field.subfield('9').isPresent() && LinkPicker.isOffered(field))
        .map(
            field ->
                new LinkPicker(line, language)
                    .types().stream().filter(type -> new RecordType(type).isAuthority()).toList())
        .filter(types -> !types.isEmpty())
        .map(types -> new GndPicker(line, language, gnd, types));
  }

  public boolean canSearch() {
    return gnd.isSetUp();
  }

  /** The number that the text consists of. */
  public static Optional<String> number(String text) {
    Matcher alone = ALONE.matcher(text);
    return alone.matches()
        ? Optional.of(alone.group(1).toUpperCase(Locale.ROOT))
        : Optional.empty();
  }

  /** The IDN or GND number that the line holds, unless it is a link that works already. */
  public Optional<String> openNumber() {
    Matcher link = AS_LINK.matcher(line.text());
    if (!link.find()) {
      Matcher beside = BESIDE_NAME.matcher(line.text());
      return beside.find() ? number(beside.group(1)) : Optional.empty();
    }
    return link.group(2) == null
        ? number(link.group(3))
        : number(link.group(2))
            .filter(idn -> !isKnownIdn(idn) || !link.group().endsWith("!" + link.group(2) + "!"));
  }

  private boolean isKnownIdn(String idn) {
    return access.catalog().targets().find(idn).isPresent()
        || access.links().brought(idn, access.catalog().targets()).isPresent();
  }

  /** Whether a record of this catalogue has the number, as its GND number or its IDN. */
  public boolean isHere(String number) {
    return here(number).isPresent();
  }

  /** The line with a link to the record that has this number here. */
  public String linkedHere(String number) {
    PicaRecord target = here(number).orElseThrow();
    requireType(target, number);
    return linkedTo(target.idn().orElseThrow());
  }

  private Optional<PicaRecord> here(String number) {
    return access.catalog().targets().find(GndNumbers.idnOf(access, number).orElse(number));
  }

  /** Asks the GND. Choosing an entry stores its record, and gives the line with the link. */
  public PickList search(String wanted, Consumer<Message> warnings) {
    gnd.cancellation().release();
    Gnd.Found found = number(wanted).map(this::numbered).orElseGet(() -> gnd.named(wanted, types));
    List<String> words = LinkPicker.words(wanted);
    List<PickList.Entry> entries =
        found.records().stream()
            .filter(this::suits)
            .map(record -> entry(record, warnings))
            .sorted(
                Comparator.<PickList.Entry>comparingInt(
                        entry -> LinkPicker.distance(words, entry.code()))
                    .thenComparing(PickList.Entry::code))
            .toList();
    String title =
        found.unseen() > 0
            ? language.say("workstation.gnd.some", entries.size(), wanted, found.unseen())
            : language.say("workstation.gnd.title", entries.size(), wanted);
    return PickList.of(title, entries, "");
  }

  private Gnd.Found numbered(String number) {
    List<PicaRecord> records = gnd.numbered(List.of(number));
    if (records.isEmpty()) {
      throw new Refusal("workstation.gnd.no-such-number", number);
    }
    if (records.stream().noneMatch(this::suits)) {
      requireType(records.get(0), number);
    }
    return new Gnd.Found(records, 0);
  }

  private boolean suits(PicaRecord record) {
    return types.stream().anyMatch(record.type()::startsWith);
  }

  private void requireType(PicaRecord record, String number) {
    if (!suits(record)) {
      throw new Refusal(
          "workstation.gnd.wrong-type",
          number,
          new ShortEntry(access, record).name(),
          record.type(),
          String.join(", ", types));
    }
  }

  /** The occupations or the creator come last, because a narrow screen cuts the row's end. */
  private PickList.Entry entry(PicaRecord record, Consumer<Message> warnings) {
    ShortEntry target = new ShortEntry(access, record);
    String about =
        RecordType.of(record).isPersonOrName()
            ? target.title()
            : record.fields().stream()
                .filter(Links::namesFirstCreator)
                .map(
                    field ->
                        access
                            .links()
                            .heading(
                                access.directory(record.type()), field, access.catalog().targets()))
                .collect(Collectors.joining("; "));
    String label =
        Stream.of(
                target.year(),
                AuthorityFields.gndNumber(record).orElse(""),
                "[" + record.type() + "]",
                about)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("  "));
    return new PickList.Entry(target.name(), label, () -> linkedTo(gnd.takeOver(record, warnings)));
  }

  /** A typed number is first made a link, because only a line that can be read keeps its roles. */
  private String linkedTo(String idn) {
    String text =
        AS_LINK.matcher(line.text()).replaceFirst("$1!" + Matcher.quoteReplacement(idn) + "!");
    DraftLine readable =
        line.subfields().stream().anyMatch(each -> each.code() == '9')
            ? line
            : new DraftLine(access, line.before(), text, line.recordType());
    return new LinkPicker(readable, language).linkedTo(idn);
  }
}
