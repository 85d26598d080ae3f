package picaterm.exchange.xml;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import picaterm.exchange.Format;
import picaterm.exchange.TextInput;
import picaterm.exchange.io.FieldParser;
import picaterm.exchange.io.FormatReader;
import picaterm.exchange.io.RawField;
import picaterm.exchange.io.RecordBuilder;
import picaterm.exchange.io.XmlParsers;
import picaterm.exchange.marc.MarcConverter;
import picaterm.exchange.marc.MarcXmlParser;
import picaterm.exchange.marc.MarcXmlParser.RecordText;
import picaterm.record.Diagnostic;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * PICA/XML, PPXML and MARCXML, alone or inside any envelope, such as an SRU or OAI response. A
 * record is the {@code record} element around some fields. No DTD is read, so no entity leads
 * outside the file.
 */
public final class XmlReader implements FormatReader {
  private static final int DEEPEST = 64;
  private static final Pattern XML = Pattern.compile("\\A\\s*+<[?!a-zA-Z]");

  /** Tells a file without records, or with a long preamble, from XML of another kind. */
  private static final Pattern ENVELOPE =
      Pattern.compile("<(\\w+:)?(collection|record|searchRetrieveResponse|diagnostics|OAI-PMH)");

  private static final Pattern MARC = Pattern.compile("<([\\w.-]+:)?(leader|controlfield)[\\s>]");
  private static final Pattern PACKED = Pattern.compile("recordData>\\s*+&lt;");

  private static final Pattern PPXML_FIELD = Pattern.compile("<(\\w+:)?tag\\s");
  private static final Pattern PICA_FIELD = Pattern.compile("<(\\w+:)?datafield\\s");

  private final Format format;
  private final MarcConverter converter;
  private final Envelope envelope;
  private @Nullable XMLStreamReader xml;
  private @Nullable RecordCutter cutter;
  private @Nullable MarcXmlParser marc;
  private int depth;
  private int recordDepth;
  private boolean hadRecords;

  /** The format says what counts as evidence. Records of all three are read in any case. */
  public XmlReader(Format format, MarcConverter converter, Envelope envelope) {
    this.format = format;
    this.converter = converter;
    this.envelope = envelope;
  }

  /** An envelope whose records do not show yet may be of any of the formats. */
  @Override
  public long evidence(String head) {
    if (!XML.matcher(head).lookingAt()) {
      return 0;
    }
    Format shown;
    if (MARC.matcher(
            PACKED.matcher(head).find() ? head.replace("&lt;", "<").replace("&gt;", ">") : head)
        .find()) {
      shown = Format.MARCXML;
    } else if (PPXML_FIELD.matcher(head).find()) {
      shown = Format.PPXML;
    } else if (PICA_FIELD.matcher(head).find()) {
      shown = Format.XML;
    } else {
      // EAD that shows inside the envelope is better evidence.
      return ENVELOPE.matcher(head).find() ? Long.MAX_VALUE - 1 : 0;
    }
    return shown == format ? Long.MAX_VALUE : 0;
  }

  @Override
  public List<Message> findings() {
    return envelope.remarks(hadRecords);
  }

  @Override
  public boolean read(TextInput input, RecordBuilder draft) {
    boolean found = readNext(input, draft);
    if (!found && !hadRecords) {
      envelope.explainAbsence(input.name());
    }
    hadRecords |= found;
    return found;
  }

  /** Like {@link #read}, but leaves it to the caller to say why there are no records. */
  public boolean readNext(TextInput input, RecordBuilder draft) {
    try {
      if (xml == null || cutter == null) {
        cutter = new RecordCutter(input, input.asReader(false));
        xml = XmlParsers.factory().createXMLStreamReader(cutter);
      }
      return readRecord(xml, cutter, input, draft);
    } catch (XMLStreamException e) {
      throw XmlParsers.malformed(input, e);
    }
  }

  private boolean readRecord(
      XMLStreamReader reader, RecordCutter records, TextInput input, RecordBuilder draft)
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
                "exchange.marc-outside-record", input.name(), reader.getLocation().getLineNumber());
          }
          envelope.begin(reader);
          Optional<RecordText> cut =
              name.equals(RecordCutter.PLACEHOLDER) ? records.take() : Optional.empty();
          if (cut.isPresent()) {
            reader.next();
            marc = marc == null ? new MarcXmlParser(converter) : marc;
            marc.read(cut.get(), draft);
            return true;
          }
          if (recordDepth > 0 && (name.equals("datafield") || name.equals("tag"))) {
            readField(reader, records, input, draft);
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
          if (reader.getLocalName().equals("recordData")
              || reader.getLocalName().equals("metadata")) {
            converter.endTitle();
          }
          Optional<String> surrogate = envelope.end(reader.getLocalName(), text.toString().strip());
          if (surrogate.isPresent()) {
            int line = reader.getLocation().getLineNumber();
            draft.begin(line, 1);
            draft.note(
                Diagnostic.error(line, 1, Message.of("exchange.server-says", surrogate.get())));
            return true;
          }
          text.setLength(0);
        }
        default -> {}
      }
    }
    return false;
  }

  private static void readField(
      XMLStreamReader reader, RecordCutter records, TextInput input, RecordBuilder draft)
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
    field.mark(attribute(reader, "annotation"));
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
          place = reader.getLocation();
        } else {
          field.fault(
              Message.of("exchange.element-in-value", FieldParser.quote(reader.getLocalName())));
        }
      } else if (event == END_ELEMENT && --inside == 1) {
        field.add(
            code,
            records.restored(value.toString()),
            input,
            place.getLineNumber(),
            place.getColumnNumber());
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
