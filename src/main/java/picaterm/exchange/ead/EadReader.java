package picaterm.exchange.ead;

import com.google.common.hash.Hashing;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import picaterm.directory.Directories;
import picaterm.exchange.TextInput;
import picaterm.exchange.ead.ComponentParser.Component;
import picaterm.exchange.findingaid.ArchivalUnit.Kind;
import picaterm.exchange.io.Conversion;
import picaterm.exchange.io.FieldParser;
import picaterm.exchange.io.FormatReader;
import picaterm.exchange.io.Occurrences;
import picaterm.exchange.io.Original;
import picaterm.exchange.io.RecordBuilder;
import picaterm.exchange.io.XmlParsers;
import picaterm.record.Diagnostic;
import picaterm.record.PicaRecord;
import picaterm.record.internal.FilingFields;
import picaterm.text.Message;
import picaterm.text.Unicode;

/**
 * Reads a finding aid as a Nachlass, followed by its headings and items. The Nachlass is {@code
 * archdesc}, except in EAD(DDB), where that only names the archive and each {@code c} directly
 * below it is a collection.
 */
public final class EadReader implements FormatReader {
  private static final Pattern XML = Pattern.compile("\\A\\s*+<");
  private static final Pattern EAD = Pattern.compile("<(!DOCTYPE\\s++|[\\w.-]++:)?ead[\\s>\\[]");
  private static final Pattern KALLIOPE_ID = Pattern.compile("DE-611-(BF|HS)-\\d+");
  private static final Set<String> HEADING_LEVELS =
      Set.of(
          "collection", "fonds", "subfonds", "recordgrp", "subgrp", "class", "series", "subseries");

  private final Directories directories;
  private final Map<Long, Integer> timesSeen = new HashMap<>();

  /** The numbers of the Nachlass and of the headings above the next unit. */
  private final Deque<String> path = new ArrayDeque<>();

  private final Occurrences marked = new Occurrences("exchange.filing-marks");
  private @Nullable ComponentParser parser;
  private Optional<EadElement> archive = Optional.empty();
  private Notations notations = new Notations();

  public EadReader(Directories directories) {
    this.directories = directories;
  }

  @Override
  public long evidence(String head) {
    return XML.matcher(head).lookingAt() && EAD.matcher(head).find() ? Long.MAX_VALUE : 0;
  }

  @Override
  public List<Message> findings() {
    return parser == null
        ? List.of()
        : Stream.concat(parser.remarks().stream(), marked.remarks().stream()).toList();
  }

  @Override
  public boolean read(TextInput input, RecordBuilder draft) {
    Optional<Component> next = next(input);
    while (next.isPresent() && next.get().depth() == 0) {
      archive = next.filter(EadReader::namesOnlyTheArchive).map(Component::element);
      if (archive.isEmpty()) {
        break;
      }
      next = next(input);
    }
    next.ifPresent(component -> convert(component, draft));
    return next.isPresent();
  }

  private Optional<Component> next(TextInput input) {
    try {
      parser = parser == null ? new ComponentParser(input) : parser;
      return parser.next();
    } catch (XMLStreamException e) {
      throw XmlParsers.malformed(input, e);
    } catch (MissingResourceException unworded) {
      // The JDK's parser has no message for an invalid character in a DOCTYPE.
      throw XmlParsers.malformed(input, new XMLStreamException("DOCTYPE", unworded));
    }
  }

  private static boolean namesOnlyTheArchive(Component archdesc) {
    return archdesc.hasParts()
        && Set.of("Findbuch", "Tektonik").contains(archdesc.element().attribute("type"))
        && archdesc.element().textAt("did", "unittitle").isEmpty();
  }

  private void convert(Component component, RecordBuilder draft) {
    EadElement element = component.element();
    int depth = component.depth() - (archive.isPresent() ? 1 : 0);
    Kind kind =
        depth == 0
            ? Kind.WHOLE
            : component.hasParts() || HEADING_LEVELS.contains(element.attribute("level"))
                ? Kind.HEADING
                : Kind.ITEM;
    while (path.size() > depth) {
      path.pop();
    }
    String number = unique(depth == 0 ? numberOfWhole(component) : numberOfPart(element));
    String whole = depth == 0 ? "" : path.getLast();
    path.push(number);

    UnitConverter unit = new UnitConverter(directories, kind, element);
    if (depth == 0) {
      notations = new Notations();
      archive.ifPresent(unit::add);
      unit.titleIfNone(titleProper(component.header()));
    } else {
      unit.place(notations.next(depth, unit.shelfmark(), kind == Kind.HEADING));
    }
    String id = element.attribute("id");
    draft.begin(component.line(), component.column());
    if (!id.isEmpty()) {
      draft.numbered(FieldParser.quote(id));
    }
    PicaRecord record = unit.record();
    FilingFields.marked(record).forEach(marked::add);
    draft.keep(Original.of(record.toString().stripTrailing() + "\n\n"));
    Conversion.Unit inAid = new Conversion.Unit(whole, UnitIds.idnIn(id));
    draft.converted(
        record, new Conversion(number, "", false, unit.notCarried(), Optional.of(inAid)));
    component
        .excess()
        .ifPresent(
            limit -> draft.note(Diagnostic.error(component.line(), component.column(), limit)));
  }

  private static String titleProper(EadElement header) {
    return header.find("filedesc", "titlestmt", "titleproper").map(EadElement::ownText).orElse("");
  }

  /**
   * Only Kalliope's ids and ours are unique beyond their file. Any other finding aid is known by
   * all that names it, since programs write the same {@code eadid} into many files.
   */
  private static String numberOfWhole(Component component) {
    EadElement element = component.element();
    String id = element.attribute("id");
    if (KALLIOPE_ID.matcher(id).matches() || UnitIds.idnIn(id).isPresent()) {
      return "(EAD)" + id;
    }
    Optional<EadElement> eadid = component.header().find("eadid");
    String shelfmark = element.textAt("did", "unitid");
    return "(EAD)"
        + digest(
            eadid.map(each -> each.attribute("mainagencycode")).orElse(""),
            eadid.map(EadElement::text).orElse(""),
            shelfmark.isEmpty() ? element.textAt("did", "unittitle") : shelfmark,
            shelfmark.isEmpty() ? titleProper(component.header()) : "");
  }

  /** A part is known by its id, else by its shelfmark, else by its heading, title and date. */
  private String numberOfPart(EadElement element) {
    String id = element.attribute("id");
    String shelfmark = element.textAt("did", "unitid");
    if (KALLIOPE_ID.matcher(id).matches()) {
      return "(EAD)" + id;
    }
    return "(EAD)"
        + (id.isEmpty() && shelfmark.isEmpty()
            ? digest(
                path.element(),
                element.textAt("did", "unittitle"),
                element.textAt("did", "unitdate"))
            : digest(path.getLast(), id, id.isEmpty() ? shelfmark : ""));
  }

  /** Units of one file never replace each other: the second with a number gets {@code #2}. */
  private String unique(String number) {
    int times =
        timesSeen.merge(
            Hashing.farmHashFingerprint64().hashUnencodedChars(number).asLong(), 1, Integer::sum);
    return times == 1 ? number : number + "#" + times;
  }

  private static String digest(String... parts) {
    return Hashing.murmur3_128()
        .hashUnencodedChars(Unicode.nfc(String.join("\n", parts)))
        .toString();
  }
}
