package picaterm.exchange.io;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.text.Message;
import picaterm.text.Unicode;

/**
 * Says in the user's language what a parser of XML or JSON has found. The parsers give no codes, so
 * the kind is told from their words, which for XML are English or German as the system is.
 */
public final class SyntaxFaults {
  /** The message takes the pattern's group, if it has one. */
  private record Kind(String pattern, String key) {}

  private static final List<Kind> XML =
      List.of(
          new Kind("same entity|derselben Entit|Premature end|Vorzeitiges", "exchange.syntax-end"),
          new Kind("\"(</[^\"]+>)\"", "exchange.syntax-end-tag"),
          new Kind("Unicode: 0x(\\p{XDigit}+)", "exchange.syntax-control"),
          new Kind("PrefixUnbound", "exchange.syntax-prefix"),
          new Kind("(?i)entit|&#", "exchange.syntax-ampersand"),
          new Kind("(?i)prolog|trailing|angehängt|root.element|\\[xX]", "exchange.syntax-outside"),
          new Kind("(?i)attribut", "exchange.syntax-attribute"));

  private static final List<Kind> JSON =
      List.of(
          new Kind("end-of-input", "exchange.syntax-end"),
          new Kind("nesting depth", "exchange.json-shape"),
          new Kind("CTRL-CHAR", "exchange.syntax-unescaped"),
          new Kind("escape", "exchange.syntax-escape"),
          new Kind("(?:token|character|marker) \\(?'(.{1,20}?)'", "exchange.syntax-unexpected"));

  private SyntaxFaults() {}

  public static Message ofXml(String parserMessage) {
    return of(XML, parserMessage, "exchange.syntax-markup");
  }

  public static Message ofJson(String parserMessage) {
    return of(JSON, parserMessage, "exchange.json-shape");
  }

  private static Message of(List<Kind> kinds, String parserMessage, String otherwise) {
    for (Kind kind : kinds) {
      Matcher found = Pattern.compile(kind.pattern()).matcher(parserMessage);
      if (found.find()) {
        return found.groupCount() == 0
            ? Message.of(kind.key())
            : Message.of(kind.key(), Unicode.wellFormed(found.group(1)));
      }
    }
    return Message.of(otherwise);
  }
}
