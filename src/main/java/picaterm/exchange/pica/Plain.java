package picaterm.exchange.pica;

import java.util.regex.Pattern;
import picaterm.exchange.TextInput;
import picaterm.exchange.TextLine;
import picaterm.exchange.io.FieldParser;
import picaterm.exchange.io.FormatReader;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.io.RecordBuilder;
import picaterm.exchange.io.Separators;
import picaterm.record.PicaRecord;

/**
 * PICA Plain: a field a line, {@code 021A $aNur 5 $$ wert$hRoman}, and empty lines between records.
 * A line of blanks counts as empty, and blanks that all values of a record have do not count.
 */
public final class Plain implements FormatReader, FormatWriter {
  private static final Pattern FIELD =
      Pattern.compile(
          "(?m)^\\h{0,20}([+-]\\h{0,20})?(?!\\d{4})[0-9]\\S{3}(/[0-9]{1,3})?\\h{0,20}\\$");

  private final FieldParser fields = new FieldParser('$', true, this::carries);

  @Override
  public long evidence(String head) {
    return FIELD.matcher(head).results().count();
  }

  @Override
  public boolean read(TextInput input, RecordBuilder draft) {
    TextLine line = input.nextFilledLine();
    if (line == null) {
      return false;
    }
    for (; line != null && !line.isBlank(); line = input.nextLine()) {
      if (draft.admit(line)) {
        fields.parse(line, 0, line.text().length(), draft);
      }
    }
    draft.removePadding();
    return true;
  }

  @Override
  public boolean carries(int codePoint) {
    return codePoint != '\r' && !Separators.isStructure(codePoint);
  }

  @Override
  public String write(PicaRecord record) {
    return record.toString();
  }

  @Override
  public String separator() {
    return "\n";
  }
}
