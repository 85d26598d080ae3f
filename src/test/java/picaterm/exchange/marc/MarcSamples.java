package picaterm.exchange.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;

/** Made-up MARC records for tests. A field is written {@code 245 10$aMoos}, or {@code 001 17}. */
public final class MarcSamples {
  private MarcSamples() {}

  /** ISO 2709, a character for each byte. {@code kind} is leader/05-09, such as {@code "nam a"}. */
  public static String iso(String kind, String... fields) {
    StringBuilder directory = new StringBuilder();
    StringBuilder data = new StringBuilder();
    for (String field : fields) {
      String content = field.substring(4).replace('$', '\u001F') + '\u001E';
      directory.append(
          String.format(Locale.ROOT, "%.3s%04d%05d", field, content.length(), data.length()));
      data.append(content);
    }
    int base = 25 + directory.length();
    return String.format(
        Locale.ROOT,
        "%05d%s22%05d c 4500%s\u001E%s\u001D",
        base + data.length() + 1,
        kind,
        base,
        directory,
        data);
  }

  /** The text's bytes in UTF-8, a character for each. */
  public static String utf8(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  /** A MARCXML record on one line. {@code type} is leader/06. */
  public static String xml(char type, String... fields) {
    StringBuilder text =
        new StringBuilder("<record><leader>00000n" + type + "m a2200000 c 4500</leader>");
    for (String field : fields) {
      String[] parts = field.substring(4).split("\\$", -1);
      String tag = field.substring(0, 3);
      if (parts.length == 1) {
        text.append("<controlfield tag=\"%s\">%s</controlfield>".formatted(tag, parts[0]));
        continue;
      }
      text.append(
          "<datafield tag=\"%s\" ind1=\"%c\" ind2=\"%c\">"
              .formatted(tag, parts[0].charAt(0), parts[0].charAt(1)));
      for (int i = 1; i < parts.length; i++) {
        text.append(
            "<subfield code=\"%c\">%s</subfield>"
                .formatted(parts[i].charAt(0), parts[i].substring(1)));
      }
      text.append("</datafield>");
    }
    return text.append("</record>\n").toString();
  }

  public static String title(String idn, String title) {
    return xml('a', "001 " + idn, "003 DE-101", "245 10$a" + title);
  }

  public static String holdings(String epn, String idn, String shelfmark) {
    return xml('y', "001 " + epn, "003 DE-101", "004 " + idn, "852  1$c" + shelfmark + "$900");
  }
}
