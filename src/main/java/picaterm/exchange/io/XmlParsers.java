package picaterm.exchange.io;

import javax.xml.stream.XMLInputFactory;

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
}
