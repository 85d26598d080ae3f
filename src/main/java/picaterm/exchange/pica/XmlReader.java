package picaterm.exchange.pica;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import picaterm.exchange.Format;
import picaterm.exchange.TextInput;
import picaterm.exchange.io.FieldParser;
import picaterm.exchange.io.FormatReader;
import picaterm.exchange.io.RawField;
import picaterm.exchange.io.RecordBuilder;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * PICA/XML and PPXML, alone or inside any envelope, such as an SRU or OAI response. A record is the
 * {@code record} element around some fields. No DTD is read, so no entity leads outside the file.
 */
public final class XmlReader implements FormatReader {
  private static final int DEEPEST = 64;
  private static final Pattern XML = Pattern.compile("\\A\\s*+<[?!a-zA-Z]");

  /** Tells a file without records, or with a long preamble, from XML of another kind. */
  private static final String ENVELOPE =
      "<(\\w+:)?(collection|record|searchRetrieveResponse|OAI-PMH)";

  private final Pattern field;
  private final BiConsumer<String, String> envelope;
  private @Nullable XMLStreamReader xml;
  private int depth;
  private int recordDepth;

  /** {@code envelope} hears the name and text of each element around the records. */
  public XmlReader(boolean ppxml, BiConsumer<String, String> envelope) {
    field =
        Pattern.compile(
            ppxml
                ? "<(\\w+:)?tag\\s"
                : "<(\\w+:)?datafield\\s|\\A(?s)(?!.*<(\\w+:)?tag\\s).*" + ENVELOPE);
    this.envelope = envelope;
  }

  @Override
  public long evidence(String head) {
    return XML.matcher(head).lookingAt() && field.matcher(head).find() ? Long.MAX_VALUE : 0;
  }

  @Override
  public boolean read(TextInput input, RecordBuilder draft) {
    try {
      if (xml == null) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // These limits also count each &amp;, and would stop a large file. Without a DTD no other
        // entity can occur.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        xml = factory.createXMLStreamReader(input.asReader());
      }
      return readRecord(xml, input, draft);
    } catch (XMLStreamException e) {
      input.checkIntact();
      Location place = e.getLocation();
      String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new Refusal(
          Message.of(
              "exchange.malformed",
              input.name(),
              "XML",
              place == null ? 1 : place.getLineNumber(),
              place == null ? 1 : place.getColumnNumber(),
              reason),
          e);
    }
  }

  private boolean readRecord(XMLStreamReader reader, TextInput input, RecordBuilder draft)
      throws XMLStreamException {
    boolean found = false;
    StringBuilder text = new StringBuilder();
    while (reader.getEventType() != END_DOCUMENT) {
      input.allowMore();
      switch (reader.next()) {
        case DTD ->
            throw new Refusal(
                "exchange.doctype", input.name(), reader.getLocation().getLineNumber());
        case START_ELEMENT -> {
          text.setLength(0);
          String name = reader.getLocalName();
          if (name.equals("leader") || name.equals("controlfield")) {
            throw new Refusal(
                "exchange.foreign",
                input.name(),
                Message.verbatim("MARCXML"),
                Format.readableNames());
          }
          if (recordDepth > 0 && (name.equals("datafield") || name.equals("tag"))) {
            readField(reader, input, draft);
            found = true;
          } else if (++depth > DEEPEST) {
            throw new Refusal(
                "exchange.too-deep", input.name(), reader.getLocation().getLineNumber(), DEEPEST);
          } else if (name.equals("record") && !found) {
            recordDepth = depth;
          }
        }
        case CHARACTERS, CDATA ->
            text.append(text.length() < TextInput.HEAD ? reader.getText() : "");
        case END_ELEMENT -> {
          if (depth-- == recordDepth) {
            recordDepth = 0;
            if (found) {
              return true;
            }
          }
          envelope.accept(reader.getLocalName(), text.toString().strip());
          text.setLength(0);
        }
        default -> {}
      }
    }
    return false;
  }

  private static void readField(XMLStreamReader reader, TextInput input, RecordBuilder draft)
      throws XMLStreamException {
    boolean ppxml = reader.getLocalName().equals("tag");
    Location place = reader.getLocation();
    RawField field =
        new RawField(
            draft,
            place.getLineNumber(),
            place.getColumnNumber(),
            attribute(reader, ppxml ? "id" : "tag"),
            attribute(reader, ppxml ? "occ" : "occurrence"));
    StringBuilder value = new StringBuilder();
    String code = "";
    for (int inside = 1; inside > 0; ) {
      int event = reader.next();
      if (event == START_ELEMENT) {
        if (++inside > DEEPEST) {
          throw new Refusal(
              "exchange.too-deep", input.name(), reader.getLocation().getLineNumber(), DEEPEST);
        } else if (inside == 2) {
          code = attribute(reader, ppxml ? "id" : "code");
          value.setLength(0);
        } else {
          field.fault(
              Message.of("exchange.element-in-value", FieldParser.quote(reader.getLocalName())));
        }
      } else if (event == END_ELEMENT && --inside == 1) {
        field.add(code, value.toString());
      } else if ((event == CHARACTERS || event == CDATA) && inside > 1) {
        value.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      }
    }
    field.end();
  }

  private static String attribute(XMLStreamReader reader, String name) {
    return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
  }
}
