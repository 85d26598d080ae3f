package picaterm.exchange.pica;

import java.util.regex.Pattern;
import picaterm.exchange.TextInput;
import picaterm.exchange.TextLine;
import picaterm.exchange.io.FieldParser;
import picaterm.exchange.io.FormatReader;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.io.RecordBuilder;
import picaterm.exchange.io.Separators;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.text.Message;

/**
 * The PICA import format: a line with 1D before each record, and a line for each field, led by 1E.
 * Comments and blank lines are skipped, and so is what stands before the first 1D.
 */
public final class ImportFormat implements FormatReader, FormatWriter {
  /**
   * The line that begins a record. An apostrophe before the 1D is accepted, because some exports
   * have one.
   */
  private static final Pattern START = Pattern.compile("(?m)^'?\\x1D\\h*$");

  private final Normalized normalized = new Normalized();
  private final FieldParser fields = new FieldParser(Separators.SUBFIELD, false, this::carries);
  private boolean started;

  @Override
  public long evidence(String head) {
    return START.matcher(head).find() && normalized.evidence(head) > 0
        ? normalized.evidence(head) + 1
        : 0;
  }

  @Override
  public boolean read(TextInput input, RecordBuilder draft) {
    boolean found = false;
    for (TextLine line = input.nextFilledLine(); line != null; line = input.nextFilledLine()) {
      String text = line.text();
      boolean isField = text.charAt(0) == Separators.FIELD_END;
      if (START.matcher(text).matches()) {
        started = true;
        if (found) {
          break;
        }
      } else if (!text.startsWith("#") && (started || isField)) {
        found = true;
        if (!draft.admit(line)) {
          continue;
        }
        if (isField) {
          fields.parse(line, 1, text.length(), draft);
        } else {
          draft.error(line, 0, Message.of("exchange.no-field-start"));
        }
      }
    }
    return found;
  }

  @Override
  public boolean carries(int codePoint) {
    return codePoint != '\r' && normalized.carries(codePoint);
  }

  @Override
  public String write(PicaRecord record) {
    StringBuilder text = new StringBuilder().append(Separators.RECORD_END).append('\n');
    for (Field field : record.fields()) {
      Normalized.append(field, text.append(Separators.FIELD_END)).append('\n');
    }
    return text.toString();
  }
}
