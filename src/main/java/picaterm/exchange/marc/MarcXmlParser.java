package picaterm.exchange.marc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.StringReader;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import picaterm.exchange.io.FieldParser;
import picaterm.exchange.io.InstancePool;
import picaterm.exchange.io.Original;
import picaterm.exchange.io.RecordBuilder;
import picaterm.exchange.io.XmlParsers;
import picaterm.text.Message;

/**
 * Reads the text of one MARCXML {@code record} element, with any prefix. Each record is parsed on
 * its own, so that one that is not well-formed does not end the file.
 */
public final class MarcXmlParser {
  /**
   * A record's text, and the place in its file where it begins.
   *
   * @param fault what is known to be wrong with it before it is parsed
   */
  public record RecordText(String text, int line, int column, Optional<Message> fault) {}

  private static final String NAMESPACE = "http://www.loc.gov/MARC21/slim";

  /** An editor may have wrapped a long value. */
  private static final Pattern LINE_BREAK = Pattern.compile("(?<![ \\t])[ \\t]*+\\n\\s*+");

  /** Leader/06 where the leader comes first and is written plainly. */
  private static final Pattern TYPE =
      Pattern.compile("<[^<]*+<(?:[\\w.-]++:)?leader>[\\w ]{6}([a-z])[^<&\\r\\n]*+</");

  private final MarcConverter converter;
  private final InstancePool<XMLInputFactory> factories =
      new InstancePool<>(MarcXmlParser::factory);

  public MarcXmlParser(MarcConverter converter) {
    this.converter = converter;
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XmlParsers.factory();
    // The prefix may be declared outside the record.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    return factory;
  }

  public void read(RecordText record, RecordBuilder draft) {
    MarcRecordBuilder marc = new MarcRecordBuilder(draft, record.line(), record.column());
    draft.keep(original(record.text()));
    record.fault().ifPresent(marc::fault);
    Matcher type = TYPE.matcher(record.text());
    converter.convert(
        type.lookingAt() ? type.group(1).charAt(0) : ' ',
        marc,
        into -> factories.use(factory -> parse(record, factory, into)),
        draft);
  }

  private static MarcRecordBuilder parse(
      RecordText record, XMLInputFactory factory, MarcRecordBuilder marc) {
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(record.text()));
      xml.nextTag();
      while (xml.nextTag() == START_ELEMENT) {
        place(record, xml.getLocation(), marc);
        readField(xml, marc);
      }
      xml.close();
    } catch (XMLStreamException malformed) {
      if (record.fault().isEmpty()) {
        place(record, malformed.getLocation(), marc);
        marc.fault(Message.of("exchange.marc-malformed"));
      }
    }
    return marc;
  }

  private static Original original(String text) {
    int nameEnd = text.indexOf("record");
    String prefix =
        nameEnd > 2 ? " xmlns:" + text.substring(1, nameEnd - 1) + "=\"" + NAMESPACE + "\"" : "";
    byte[] encoded = text.getBytes(UTF_8);
    byte[] line = Arrays.copyOf(encoded, encoded.length + 1);
    line[encoded.length] = '\n';
    return new Original(
        line,
        OptionalLong.empty(),
        "<collection xmlns=\"" + NAMESPACE + "\"" + prefix + ">\n",
        "</collection>\n");
  }

  private static void place(RecordText record, @Nullable Location place, MarcRecordBuilder marc) {
    if (place != null && place.getLineNumber() > 0) {
      int column = Math.max(1, place.getColumnNumber());
      marc.at(
          record.line() + place.getLineNumber() - 1,
          place.getLineNumber() == 1 ? record.column() + column - 1 : column);
    }
  }

  private static void readField(XMLStreamReader xml, MarcRecordBuilder marc)
      throws XMLStreamException {
    switch (name(xml)) {
      case "leader" -> marc.leader(text(xml, marc));
      case "controlfield" -> marc.controlField(attribute(xml, "tag"), text(xml, marc));
      case "datafield" -> {
        marc.beginField(attribute(xml, "tag"), indicator(xml, "ind1"), indicator(xml, "ind2"));
        while (xml.nextTag() == START_ELEMENT) {
          marc.subfield(attribute(xml, "code"), text(xml, marc));
        }
        marc.endField();
      }
      default -> {
        marc.fault(Message.of("exchange.marc-bad-element", FieldParser.quote(name(xml))));
        text(xml, marc);
      }
    }
  }

  private static String text(XMLStreamReader xml, MarcRecordBuilder marc)
      throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      switch (xml.next()) {
        case CHARACTERS, CDATA ->
            text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        case START_ELEMENT -> {
          depth++;
          marc.fault(Message.of("exchange.element-in-value", FieldParser.quote(name(xml))));
        }
        case END_ELEMENT -> depth--;
        default -> {}
      }
    }
    return text.indexOf("\n") < 0
        ? text.toString()
        : LINE_BREAK.matcher(text).replaceAll(" ").strip();
  }

  private static String name(XMLStreamReader xml) {
    String name = xml.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  private static char indicator(XMLStreamReader xml, String name) {
    String value = attribute(xml, name);
    return value.isEmpty() || value.equals("#") ? ' ' : value.charAt(0);
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }
}
