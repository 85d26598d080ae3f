package picaterm.exchange.io;

import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import picaterm.exchange.TextInput;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** Makes XML parsers that read no DTD, so that no entity leads outside the file. */
public final class XmlParsers {
  private XmlParsers() {}

  public static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // These limits also count each &amp;, and would stop a large file. Without a DTD no other
    // entity can occur.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    return factory;
  }

  /** The parser's fault with its place. If the input broke off, that is refused instead. */
  public static Refusal malformed(TextInput input, XMLStreamException e) {
    input.checkIntact();
    Location place = e.getLocation();
    String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
    return new Refusal(
        Message.of(
            "exchange.malformed",
            input.name(),
            "XML",
            place == null ? 1 : place.getLineNumber(),
            place == null ? 1 : place.getColumnNumber(),
            SyntaxFaults.ofXml(reason)),
        e);
  }
}
