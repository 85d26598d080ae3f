package picaterm.exchange.ead;

import com.google.common.xml.XmlEscapers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/**
 * Indented XML, written piece by piece. Attributes are names and values in turn. An attribute
 * without a value is left out, and so is a leaf without text.
 */
final class EadMarkup {
  private final StringBuilder xml =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  private final Deque<String> open = new ArrayDeque<>();

  void open(String name, String... attributes) {
    start(name, attributes).append(">\n");
    open.push(name);
  }

  int depth() {
    return open.size();
  }

  void close() {
    String name = open.pop();
    xml.append("  ".repeat(depth())).append("</").append(name).append(">\n");
  }

  void closeDownTo(int depth) {
    while (depth() > depth) {
      close();
    }
  }

  void leaf(String name, String text, String... attributes) {
    if (!text.isEmpty()) {
      start(name, attributes).append('>').append(XmlEscapers.xmlContentEscaper().escape(text));
      xml.append("</").append(name).append(">\n");
    }
  }

  void empty(String name, String... attributes) {
    start(name, attributes).append("/>\n");
  }

  /** An element around these entries, if there are any. The head may be "". */
  <T> void list(
      String name, String head, List<T> entries, Consumer<T> entry, String... attributes) {
    if (!entries.isEmpty()) {
      open(name, attributes);
      leaf("head", head);
      entries.forEach(entry);
      close();
    }
  }

  void paragraphs(String name, String head, List<String> texts, String... attributes) {
    list(name, head, texts, text -> leaf("p", text), attributes);
  }

  /** What has been written since the last call. */
  String take() {
    String text = xml.toString();
    xml.setLength(0);
    return text;
  }

  private StringBuilder start(String name, String... attributes) {
    xml.append("  ".repeat(depth())).append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      if (!attributes[i + 1].isEmpty()) {
        xml.append(' ').append(attributes[i]).append("=\"");
        xml.append(XmlEscapers.xmlAttributeEscaper().escape(attributes[i + 1])).append('"');
      }
    }
    return xml;
  }
}
