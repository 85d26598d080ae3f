package picaterm.exchange.ead;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.ENTITY_REFERENCE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.google.common.base.Strings;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import picaterm.exchange.TextInput;
import picaterm.exchange.io.Occurrences;
import picaterm.exchange.io.XmlParsers;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.SizeLimits;

/**
 * Cuts an EAD file into the descriptions of {@code archdesc}, {@code c} and {@code c01} to {@code
 * c12}, holding one at a time. Prefixes and namespaces are ignored. A DOCTYPE is passed over, and a
 * reference to one of its entities stays as it is written.
 */
final class ComponentParser {
  private static final int DEEPEST = 64;
  private static final Pattern COMPONENT = Pattern.compile("archdesc|c|c0[1-9]|c1[0-2]");

  /**
   * One unit's description, without the units below it.
   *
   * @param depth 0 for {@code archdesc}
   * @param header the {@code eadheader} before it
   * @param excess the limit that it exceeds, in which case the element is incomplete
   */
  record Component(
      EadElement element,
      int depth,
      boolean hasParts,
      EadElement header,
      int line,
      int column,
      Optional<Message> excess) {}

  private final TextInput input;
  private final XMLStreamReader xml;
  private final Occurrences late = new Occurrences("exchange.ead.late");
  private final Occurrences entities = new Occurrences("exchange.ead.entities");
  private final Occurrences outside = new Occurrences("exchange.ead.outside");

  /** The names of all open elements. */
  private final Deque<String> open = new ArrayDeque<>();

  /** The open elements of the description or header that is being collected. */
  private final Deque<EadElement> collecting = new ArrayDeque<>();

  /** Which of the open elements, counted from 1, is an internal {@code ead} or {@code dsc}. */
  private final BitSet internal = new BitSet();

  private EadElement header = new EadElement("eadheader", Map.of());
  private int depth = -1;
  private int line;
  private int column;
  private long elements;
  private long characters;

  ComponentParser(TextInput input) throws XMLStreamException {
    this.input = input;
    XMLInputFactory factory = XmlParsers.factory();
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    xml = factory.createXMLStreamReader(input.asReader());
  }

  List<Message> remarks() {
    return Stream.of(outside, late, entities).flatMap(each -> each.remarks().stream()).toList();
  }

  Optional<Component> next() throws XMLStreamException {
    Optional<Component> found = Optional.empty();
    while (found.isEmpty() && xml.hasNext()) {
      input.allowMore();
      switch (xml.next()) {
        case START_ELEMENT -> found = start(local(xml.getLocalName()));
        case END_ELEMENT -> found = end(open.pop());
        case CHARACTERS, CDATA -> text(xml.getText());
        case ENTITY_REFERENCE -> {
          entities.add("&" + xml.getLocalName() + ";");
          text("&" + xml.getLocalName() + ";");
        }
        default -> {}
      }
    }
    return found;
  }

  private Optional<Component> start(String name) {
    String parent = open.isEmpty() ? "" : open.element();
    open.push(name);
    if (open.size() > DEEPEST) {
      throw new Refusal(
          "exchange.too-deep", input.name(), xml.getLocation().getLineNumber(), DEEPEST);
    }
    internal.set(
        open.size(), (name.equals("ead") || name.equals("dsc")) && element(name).isInternal());
    if (isComponent(name)) {
      Optional<Component> above = depth < 0 ? Optional.empty() : described(true);
      depth++;
      EadElement unit = collect(name);
      if (internal.get(open.size() - 1)) {
        unit.markInternal();
      }
      return above;
    }
    if (!collecting.isEmpty()) {
      elements++;
      EadElement child = element(name);
      if (excess().isEmpty()) {
        collecting.element().add(child);
      }
      collecting.push(child);
    } else if (depth < 0 && (name.equals("eadheader") || name.equals("control"))) {
      header = collect(name);
    } else if (parent.equals("ead")) {
      outside.add(name);
    } else if (COMPONENT.matcher(parent).matches() && depth >= 0 && !name.equals("dsc")) {
      late.add(name);
    }
    return Optional.empty();
  }

  private Optional<Component> end(String name) {
    if (depth >= 0 && COMPONENT.matcher(name).matches()) {
      Optional<Component> leaf = described(false);
      depth--;
      return leaf;
    }
    collecting.poll();
    return Optional.empty();
  }

  private boolean isComponent(String name) {
    return depth < 0 ? name.equals("archdesc") : COMPONENT.matcher(name).matches();
  }

  private EadElement collect(String name) {
    line = Math.max(1, xml.getLocation().getLineNumber());
    column = Math.max(1, xml.getLocation().getColumnNumber());
    elements = 0;
    characters = 0;
    EadElement root = element(name);
    collecting.clear();
    collecting.push(root);
    return root;
  }

  /** None if the description has been handed out already, when its first part began. */
  private Optional<Component> described(boolean hasParts) {
    Optional<Component> component =
        Optional.ofNullable(collecting.peekLast())
            .map(root -> new Component(root, depth, hasParts, header, line, column, excess()));
    collecting.clear();
    return component;
  }

  private void text(String text) {
    characters += text.length();
    if (!collecting.isEmpty() && excess().isEmpty()) {
      collecting.element().add(text);
    }
  }

  private Optional<Message> excess() {
    return SizeLimits.RECORD.exceededBy(elements, characters);
  }

  private EadElement element(String name) {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      String value = xml.getAttributeValue(i);
      characters += value.length();
      // xlink:role and xlink:type give way to EAD's own attributes of these names.
      String own = xml.getAttributeLocalName(i);
      if (Strings.isNullOrEmpty(xml.getAttributePrefix(i)) && own.equals(local(own))) {
        attributes.put(own, value);
      } else {
        attributes.putIfAbsent(local(own), value);
      }
    }
    return new EadElement(name, attributes);
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }
}
