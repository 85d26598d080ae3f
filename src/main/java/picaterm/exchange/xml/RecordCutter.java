package picaterm.exchange.xml;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import picaterm.exchange.TextInput;
import picaterm.exchange.io.XmlParsers;
import picaterm.exchange.marc.MarcXmlParser.RecordText;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.SizeLimits;

/**
 * The text of an XML file as its parser gets it. A record that SRU has packed as a string is
 * unpacked. Each MARC record is cut out, to be parsed on its own, and leaves an empty {@link
 * #PLACEHOLDER} element and its line ends behind. MARC records that follow each other with no
 * element around them are given one.
 */
final class RecordCutter extends Reader {
  static final String PLACEHOLDER = "picaterm-marc-record";

  private static final int STEP = 1 << 14;
  private static final int LONGEST_NAME = 64;
  private static final int LONGEST_START = 4096;
  private static final int LONGEST = SizeLimits.MARKED_UP_FIELD;
  private static final Pattern MARC_START =
      Pattern.compile(
          "<[^<>]*+(?<!/)>\\s*+(?:<!--[^>]*+>\\s*+){0,9}<(?:[\\w.-]++:)?"
              + "(?:leader|controlfield|datafield\\s[^<>]*?\\btag=[\"']\\d{3}[\"'])");
  private static final Pattern PACKED = Pattern.compile("<[^<>]*+>\\s*+(?:&lt;|&#|<!\\[CDATA\\[)");
  private static final Pattern DECLARATION = Pattern.compile("\\A\\s*+<\\?xml[^>]*+>");

  private final TextInput input;
  private final Reader source;
  private final XMLInputFactory factory = XmlParsers.factory();
  private final char[] chunk = new char[STEP];
  private final StringBuilder text = new StringBuilder();
  private final UndecodedBytes undecoded = new UndecodedBytes();
  private final Deque<RecordText> records = new ArrayDeque<>();

  /** What the parser gets next, and how much of it it has had. */
  private String ready = "";

  private int given;
  private int position;
  private int line = 1;
  private long column = 1;
  private boolean hasRoot;
  private boolean addedRoot;

  RecordCutter(TextInput input, Reader source) {
    this.input = input;
    this.source = source;
  }

  /** The record of the placeholder that the parser has reached. */
  Optional<RecordText> take() {
    return Optional.ofNullable(records.poll());
  }

  /** A value from the parser as the file's decoder gave it. */
  String restored(String value) {
    return undecoded.restored(value);
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (given == ready.length()) {
      ready = next();
      if (!ready.isEmpty() && Character.isHighSurrogate(ready.charAt(ready.length() - 1))) {
        ready += has(position + 1) ? pass(position + 1) : "";
      }
      ready = undecoded.hidden(ready);
      given = 0;
    }
    int count = Math.min(length, ready.length() - given);
    ready.getChars(given, given + count, buffer, offset);
    given += count;
    return ready.isEmpty() ? -1 : count;
  }

  @Override
  public void close() {}

  private String next() throws IOException {
    if (position > STEP) {
      text.delete(0, position);
      position = 0;
    }
    if (!has(position + 1)) {
      String end = addedRoot ? "</collection>" : "";
      addedRoot = false;
      return end;
    }
    if (isTag(position, "record") && begins(MARC_START)) {
      String opening = hasRoot ? "" : "<collection>";
      addedRoot |= !hasRoot;
      hasRoot = true;
      return opening + cutRecord();
    }
    if (isTag(position, "recordData") && begins(PACKED)) {
      unpack();
    }
    int at = afterMarkup(position);
    while (at - position < STEP && hasRoot) {
      at = text.indexOf("<", at);
      if (at < 0 || isTag(at, "record") || isTag(at, "recordData")) {
        return pass(at < 0 ? text.length() : at);
      }
      at = afterMarkup(at);
    }
    return pass(at);
  }

  /** After a whole comment or CDATA section, in which no tag counts; else one character on. */
  private int afterMarkup(int at) throws IOException {
    if (text.charAt(at) != '<' || !has(at + 3)) {
      return at + 1;
    }
    hasRoot |= Character.isLetter(text.charAt(at + 1));
    if (text.charAt(at + 1) != '!' || "-[".indexOf(text.charAt(at + 2)) < 0) {
      return at + 1;
    }
    int end = find(text.charAt(at + 2) == '-' ? "-->" : "]]>", at);
    return end < 0 ? at + 1 : end;
  }

  /** A record ends with its end tag. One that has none ends where the next begins. */
  private String cutRecord() throws IOException {
    int firstLine = line;
    int firstColumn = (int) Math.min(column, Integer.MAX_VALUE / 2);
    String start = "";
    long skipped = 0;
    int at = position + 1;
    boolean whole = false;
    while (!whole && has(at + 1) && !isTag(at, "record")) {
      input.allowMore();
      if (at - position > LONGEST) {
        String part = pass(at);
        start = skipped == 0 ? part : start;
        skipped += part.length();
        text.delete(0, position);
        position = 0;
        at = 0;
        if (skipped > 25L * LONGEST) {
          throw new Refusal("exchange.endless-record", input.name(), LONGEST);
        }
      }
      if (text.charAt(at) == '<'
          && has(at + 2)
          && text.charAt(at + 1) == '/'
          && hasName(at + 2, "record")) {
        at = Math.max(at, find(">", at)) + 1;
        whole = true;
      } else {
        int tag = text.indexOf("<", afterMarkup(at));
        at = tag < 0 ? text.length() : tag;
      }
    }
    String record = pass(at);
    Optional<Message> fault;
    if (skipped > 0) {
      fault = Optional.of(Message.of("text.too-many-characters", LONGEST));
    } else if (whole) {
      fault = input.decodingFault(record);
    } else {
      fault = Optional.of(Message.of("exchange.marc-no-end-tag"));
    }
    records.add(new RecordText(skipped > 0 ? start : record, firstLine, firstColumn, fault));
    return "<" + PLACEHOLDER + "/>" + "\n".repeat(line - firstLine);
  }

  /** What is no well-formed string is left to the file's parser, which names the fault. */
  private void unpack() throws IOException {
    int start = text.indexOf(">", position) + 1;
    int close = find("recordData>", start);
    int end = close < 0 ? -1 : text.lastIndexOf("<", close);
    if (end < start) {
      return;
    }
    try {
      XMLStreamReader packed =
          factory.createXMLStreamReader(
              new StringReader("<a>" + undecoded.hidden(text.substring(start, end)) + "</a>"));
      packed.nextTag();
      text.replace(
          start, end, DECLARATION.matcher(restored(packed.getElementText())).replaceFirst(""));
    } catch (XMLStreamException notAString) {
      // As said above.
    }
  }

  private String pass(int end) {
    String passed = text.substring(position, end);
    int last = -1;
    for (int at = passed.indexOf('\n'); at >= 0; at = passed.indexOf('\n', at + 1)) {
      line++;
      last = at;
    }
    column = last < 0 ? column + passed.length() : passed.length() - last;
    position = end;
    return passed;
  }

  private boolean begins(Pattern start) throws IOException {
    int end = has(position + LONGEST_START) ? position + LONGEST_START : text.length();
    return start.matcher(text).region(position, end).lookingAt();
  }

  private boolean isTag(int at, String name) throws IOException {
    return text.charAt(at) == '<' && hasName(at + 1, name);
  }

  /** Whether this name stands there, with or without a prefix. */
  private boolean hasName(int from, String name) throws IOException {
    int limit = has(from + LONGEST_NAME) ? from + LONGEST_NAME : text.length();
    int start = from;
    int end = from;
    for (; end < limit; end++) {
      char c = text.charAt(end);
      if (c == ':') {
        start = end + 1;
      } else if (c <= ' ' || c == '>' || c == '/' || c == '<') {
        break;
      }
    }
    return end - start == name.length()
        && text.charAt(start) == name.charAt(0)
        && text.substring(start, end).equals(name);
  }

  /** The next place of this text within the size limit, or -1. */
  private int find(String wanted, int from) throws IOException {
    int searched = from;
    do {
      int at = text.indexOf(wanted, searched);
      if (at >= 0) {
        return at;
      }
      searched = Math.max(from, text.length() - wanted.length());
    } while (text.length() - from < LONGEST / 2 && has(text.length() + 1));
    return -1;
  }

  /** Reads on until the text has this length; false if the file ends before. */
  private boolean has(int length) throws IOException {
    while (text.length() < length) {
      int count = source.read(chunk, 0, chunk.length);
      if (count < 0) {
        return false;
      }
      text.append(chunk, 0, count);
    }
    return true;
  }
}
