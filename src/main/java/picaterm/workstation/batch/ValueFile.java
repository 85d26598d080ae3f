package picaterm.workstation.batch;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.exchange.Entry;
import picaterm.exchange.ReadOptions;
import picaterm.exchange.RecordReader;
import picaterm.exchange.TextInput;
import picaterm.exchange.TextLine;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.SystemFields;
import picaterm.search.SearchKey;
import picaterm.search.key.KeyTable;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Unicode;

/** A file in the download folder that lists values: as text, as a table, or as whole records. */
public final class ValueFile {
  private static final int MOST_MEGABYTES = 20;

  /** A shelfmark such as "2019 A 12" looks like a PICA3 line, so only these signs count. */
  private static final Pattern RECORDS =
      Pattern.compile(
          "^SET: S\\d|(?:^|\\x1E)003@ |\"003@\"|^0100 \\d{7}|^0500 [A-Za-z]{2,4}$|^<\\?xml");

  /** Control characters that no text has. A NUL alone may pad a cell. */
  private static final Pattern BINARY = Pattern.compile("[\\x01-\\x08]");

  /** A line that ends within a quoted cell. */
  private static final Pattern CELL_OPENS = Pattern.compile("(?:^|[;,\\t])\"(?:[^\"]|\"\")*+$");

  private static final Pattern CELL_CLOSES = Pattern.compile("^(?:[^\"]|\"\")*+\"(?:[;,\\t]|$)");
  private static final int MOST_LINES_IN_CELL = 20;

  private final String name;
  private final byte[] content;
  private final List<Message> notices = new ArrayList<>();

  private ValueFile(String name, byte[] content) {
    this.name = name;
    this.content = content;
  }

  /** Refuses a name that leads out of the folder, also by way of a symbolic link. */
  public static ValueFile open(Path folder, String typed) {
    String name = Unicode.printable(typed);
    try {
      Path base = folder.toAbsolutePath().normalize();
      Path file = base.resolve(typed).normalize();
      if (!file.startsWith(base)
          || (Files.exists(file) && !file.toRealPath().startsWith(base.toRealPath()))) {
        throw new Refusal("workstation.batch.outside", name, base);
      }
      if (!Files.isRegularFile(file)) {
        throw new Refusal("workstation.batch.no-file", name, base);
      }
      if (Files.size(file) > MOST_MEGABYTES * 1_000_000L) {
        throw new Refusal("workstation.batch.too-large", name, MOST_MEGABYTES);
      }
      return new ValueFile(name, Files.readAllBytes(file));
    } catch (InvalidPathException e) {
      throw new Refusal(Message.of("workstation.batch.no-file", name, folder), e);
    } catch (IOException e) {
      throw Refusal.ofFile(name, e);
    }
  }

  /** What the user should know about how the values were read. */
  public List<Message> notices() {
    return List.copyOf(notices);
  }

  public List<ListedValue> values(
      ValueLookup lookup, List<SearchKey> keys, Directories directories) {
    List<TextLine> lines = lines();
    if (lines.stream().anyMatch(line -> RECORDS.matcher(line.text()).find())) {
      return inRecords(lookup.key(), keys, directories);
    }
    if (lines.stream().anyMatch(line -> BINARY.matcher(line.text()).find())) {
      throw new Refusal("workstation.batch.not-text", name);
    }
    return ValueTable.values(
        withCellsJoined(lines), lookup, headings(lookup.key(), directories), notices);
  }

  private List<TextLine> lines() {
    TextInput input = new TextInput(name, new ByteArrayInputStream(content), Optional.empty());
    List<TextLine> lines = new ArrayList<>();
    long characters = 0;
    for (TextLine line = input.nextLine(); line != null; line = input.nextLine()) {
      // A gzipped file can hold far more than its size says.
      characters += line.text().length() + 1;
      if (characters > MOST_MEGABYTES * 1_000_000L) {
        throw new Refusal("workstation.batch.too-large", name, MOST_MEGABYTES);
      }
      // A list that was put together from several may have both CR and LF as line ends.
      for (String text : line.text().split("\r", -1)) {
        if (!text.isEmpty()) {
          lines.add(new TextLine(line.number(), text, line.fault()));
        }
      }
    }
    return lines;
  }

  /** A quoted cell may hold line breaks. A quote that no later line closes is a stray one. */
  private static List<TextLine> withCellsJoined(List<TextLine> lines) {
    List<TextLine> rows = new ArrayList<>();
    int next = 0;
    while (next < lines.size()) {
      TextLine first = lines.get(next++);
      String text = first.text();
      for (int end = cellEnd(text, lines, next); end > next; end = cellEnd(text, lines, next)) {
        text +=
            lines.subList(next, end).stream()
                .map(TextLine::text)
                .collect(Collectors.joining(" ", " ", ""));
        next = end;
      }
      rows.add(new TextLine(first.number(), text, first.fault()));
    }
    return rows;
  }

  /** The index behind the line that closes a cell which the row leaves open, else {@code next}. */
  private static int cellEnd(String row, List<TextLine> lines, int next) {
    if (row.chars().filter(c -> c == '"').count() % 2 == 0 || !CELL_OPENS.matcher(row).find()) {
      return next;
    }
    return IntStream.range(next, Math.min(lines.size(), next + MOST_LINES_IN_CELL))
        .filter(i -> CELL_CLOSES.matcher(lines.get(i).text()).find())
        .map(i -> i + 1)
        .findFirst()
        .orElse(next);
  }

  /** The key's names, its labels, and the numbers of the fields that feed it. */
  private static Set<String> headings(SearchKey key, Directories directories) {
    return Stream.of(
            Stream.of(key.name()),
            key.aliases().stream(),
            Stream.of(Language.values())
                .map(key::label)
                .flatMap(label -> Stream.of(label, label.split(" ", 2)[0])),
            directories.title().fields().stream()
                .filter(field -> field.index().containsKey(key.name()))
                .map(FieldDefinition::number)
                .limit(1))
        .flatMap(Function.identity())
        .map(heading -> heading.toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }

  /** What each record gives to the key. One that gives nothing is named. */
  private List<ListedValue> inRecords(
      SearchKey key, List<SearchKey> keys, Directories directories) {
    RecordReader reader =
        new RecordReader(
            name,
            new ByteArrayInputStream(content),
            new ReadOptions(Optional.empty(), Optional.empty(), directories));
    List<SearchKey> parts = keys.stream().filter(each -> KeyTable.searches(key, each)).toList();
    List<ListedValue> values = new ArrayList<>();
    for (Optional<Entry> next = reader.next(); next.isPresent(); next = reader.next()) {
      Entry entry = next.get();
      // Of a record that cannot be read, the number may still be known.
      PicaRecord record =
          entry
              .record()
              .filter(read -> read.idn().isPresent() || entry.idn().isEmpty())
              .or(
                  () ->
                      entry
                          .idn()
                          .map(idn -> PicaRecord.EMPTY.with(Field.of(SystemFields.IDN, '0', idn))))
              .orElse(PicaRecord.EMPTY);
      Directory directory = directories.forType(record.type());
      List<String> texts =
          record.fields().stream()
              .flatMap(
                  field ->
                      directory.of(field).stream().flatMap(known -> given(field, known, parts)))
              .toList();
      texts.forEach(text -> values.add(new ListedValue(entry.line(), text)));
      if (texts.isEmpty()) {
        notices.add(Message.of("workstation.batch.no-value", entry.line(), key.name()));
      }
    }
    return values;
  }

  private static Stream<String> given(
      Field field, FieldDefinition definition, List<SearchKey> keys) {
    return keys.stream()
        .flatMap(
            key -> {
              String codes = definition.index().getOrDefault(key.name(), "");
              List<Subfield> fed =
                  field.subfields().stream()
                      .filter(each -> each.code() != '9' && codes.indexOf(each.code()) >= 0)
                      .toList();
              return fed.isEmpty() ? Stream.empty() : key.routine().values(fed).stream();
            });
  }
}
