package picaterm.record;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes test records from text blocks in PICA Plain, independently of the product's readers. */
public final class Records {
  private static final Pattern SUBFIELD = Pattern.compile("(?s)\\$([^$])((?:[^$]++|\\$\\$)*+)");

  private Records() {}

  public static PicaRecord record(String plain) {
    return new PicaRecord(plain.lines().map(Records::field).toList());
  }

  public static Field field(String line) {
    int blank = line.indexOf(' ');
    List<Subfield> subfields = new ArrayList<>();
    Matcher matcher = SUBFIELD.matcher(line.substring(blank + 1));
    while (matcher.find()) {
      subfields.add(new Subfield(matcher.group(1).charAt(0), matcher.group(2).replace("$$", "$")));
    }
    return new Field(Tag.of(line.substring(0, blank)), subfields);
  }
}
