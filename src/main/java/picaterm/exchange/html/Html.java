package picaterm.exchange.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.html.HtmlEscapers;
import java.io.IOException;
import java.io.InputStream;
import java.text.Bidi;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import picaterm.text.Language;
import picaterm.text.Refusal;
import picaterm.text.Unicode;

/** What all pages share: their frame, and the one way in which text gets into them. */
final class Html {
  static final String END = "</body>\n</html>\n";

  /** Direction overrides, which could turn their neighbours, and MARC's non-filing marks. */
  private static final Pattern UNSEEN =
      Pattern.compile("[\\u202A-\\u202E\\u2066-\\u2069\\u0098\\u009C]");

  /** What separates the areas of a description, and a title from its parallel title. */
  private static final Pattern PUNCTUATION = Pattern.compile("\\.? [-–=] ");

  private Html() {}

  /** From the doctype to the body's start. The policy forbids every script and every fetch. */
  static String start(String title, Language language, String stylesheet, String moreStyle) {
    return """
        <!DOCTYPE html>
        <html lang="%s">
        <head>
        <meta charset="utf-8"/>
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
        <title>%s</title>
        <style>
        %s%s%s</style>
        </head>
        <body>
        """
        .formatted(language.code(), escaped(title), css("page"), css(stylesheet), moreStyle);
  }

  /**
   * Text as text. If it has right-to-left letters, each area of it is isolated, so that a Hebrew
   * title does not carry the extent behind it to its left.
   */
  static String text(String text) {
    if (!Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
      return escaped(text);
    }
    StringBuilder html = new StringBuilder();
    int from = 0;
    for (MatchResult mark : PUNCTUATION.matcher(text).results().toList()) {
      html.append(isolated(text.substring(from, mark.start()))).append(mark.group());
      from = mark.end();
    }
    return html.append(isolated(text.substring(from))).toString();
  }

  /** An element of this class around a text; nothing for an empty text. */
  static String element(String name, String cssClass, String text) {
    return text.isEmpty()
        ? ""
        : "<" + name + " class=\"" + cssClass + "\">" + text(text) + "</" + name + ">";
  }

  private static String isolated(String text) {
    return "<bdi>" + escaped(text) + "</bdi>";
  }

  private static String escaped(String text) {
    return HtmlEscapers.htmlEscaper()
        .escape(Unicode.printable(Unicode.nfc(UNSEEN.matcher(text).replaceAll(""))));
  }

  private static String css(String name) {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name + ".css"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw Refusal.ofFile(name + ".css", e);
    }
  }
}
