package picaterm.exchange.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.xml.XmlEscapers;
import java.util.Arrays;
import picaterm.record.PicaRecord;

/** What PICA/XML, PPXML and MARCXML share: a collection of records in one namespace. */
public abstract class XmlWriter implements FormatWriter {
  private final String namespace;
  private byte[] xml = new byte[1 << 13];
  private int length;
  private int depth = 1;

  public XmlWriter(String namespace) {
    this.namespace = namespace;
  }

  /** Writes what stands inside the record's element. */
  public abstract void content(PicaRecord record);

  @Override
  public final boolean carries(int c) {
    return allows(c);
  }

  /** XML 1.0 has no way to write the other control characters. */
  public static boolean allows(int c) {
    return (c >= ' ' && c != 0xFFFE && c != 0xFFFF) || c == '\t' || c == '\n' || c == '\r';
  }

  @Override
  public final String opening() {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<collection xmlns=\"" + namespace + "\">\n";
  }

  @Override
  public final String write(PicaRecord record) {
    return new String(encode(record), UTF_8);
  }

  @Override
  public final byte[] encode(PicaRecord record) {
    length = 0;
    depth = 1;
    element("record", () -> content(record));
    return Arrays.copyOf(xml, length);
  }

  @Override
  public final String closing() {
    return "</collection>\n";
  }

  /** The attributes are names and values in turn. */
  public final void element(String name, Runnable children, String... attributes) {
    start(name, attributes);
    markup("\n");
    depth++;
    children.run();
    depth--;
    indent();
    end(name);
  }

  public final void leaf(String name, String text, String... attributes) {
    start(name, attributes);
    int plain = plainStart(text);
    if (plain < text.length()) {
      put(XmlEscapers.xmlContentEscaper().escape(text.substring(plain)).replace("\r", "&#13;"));
    }
    end(name);
  }

  private void start(String name, String... attributes) {
    indent();
    markup("<");
    markup(name);
    for (int i = 0; i < attributes.length; i += 2) {
      markup(" ");
      markup(attributes[i]);
      markup("=\"");
      String value = attributes[i + 1];
      int plain = plainStart(value);
      if (plain < value.length()) {
        put(XmlEscapers.xmlAttributeEscaper().escape(value.substring(plain)));
      }
      markup("\"");
    }
    markup(">");
  }

  private void end(String name) {
    markup("</");
    markup(name);
    markup(">\n");
  }

  private void indent() {
    for (int i = 0; i < depth; i++) {
      markup("  ");
    }
  }

  private void markup(String ascii) {
    makeRoom(ascii.length());
    for (int i = 0; i < ascii.length(); i++) {
      xml[length + i] = (byte) ascii.charAt(i);
    }
    length += ascii.length();
  }

  /** Writes the text as far as it is ASCII that needs no escape, and says how far that is. */
  private int plainStart(String text) {
    makeRoom(text.length());
    int at = 0;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < ' ' || c > '~' || c == '&' || c == '<' || c == '>' || c == '"' || c == '\'') {
        break;
      }
      xml[length + at] = (byte) c;
    }
    length += at;
    return at;
  }

  private void put(String escaped) {
    byte[] bytes = escaped.getBytes(UTF_8);
    makeRoom(bytes.length);
    System.arraycopy(bytes, 0, xml, length, bytes.length);
    length += bytes.length;
  }

  private void makeRoom(int more) {
    if (length + more > xml.length) {
      xml = Arrays.copyOf(xml, Math.max(2 * xml.length, length + more));
    }
  }
}
