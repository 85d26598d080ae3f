package picaterm.exchange.io;

import com.google.common.xml.XmlEscapers;
import picaterm.record.PicaRecord;

/** What PICA/XML, PPXML and MARCXML share: a collection of records in one namespace. */
public abstract class XmlWriter implements FormatWriter {
  private final String namespace;
  private final StringBuilder xml = new StringBuilder();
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
    xml.setLength(0);
    depth = 1;
    element("record", () -> content(record));
    return xml.toString();
  }

  @Override
  public final String closing() {
    return "</collection>\n";
  }

  /** The attributes are names and values in turn. */
  public final void element(String name, Runnable children, String... attributes) {
    start(name, attributes).append('\n');
    depth++;
    children.run();
    depth--;
    xml.append("  ".repeat(depth)).append("</").append(name).append(">\n");
  }

  public final void leaf(String name, String text, String... attributes) {
    start(name, attributes)
        .append(XmlEscapers.xmlContentEscaper().escape(text).replace("\r", "&#13;"))
        .append("</")
        .append(name)
        .append(">\n");
  }

  private StringBuilder start(String name, String... attributes) {
    xml.append("  ".repeat(depth)).append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      xml.append(' ')
          .append(attributes[i])
          .append("=\"")
          .append(XmlEscapers.xmlAttributeEscaper().escape(attributes[i + 1]))
          .append('"');
    }
    return xml.append('>');
  }
}
