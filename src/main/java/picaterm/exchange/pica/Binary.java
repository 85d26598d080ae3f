package picaterm.exchange.pica;

import java.util.regex.Pattern;
import picaterm.exchange.TextInput;
import picaterm.exchange.io.FormatReader;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.io.RecordBuilder;
import picaterm.exchange.io.Separators;
import picaterm.record.PicaRecord;

/** Binary PICA+: normalized, but with 1D after each record in place of the line's end. */
public final class Binary implements FormatReader, FormatWriter {
  /** The import format has 1D too, but a line for each field. */
  private static final Pattern TWO_FIELDS =
      Pattern.compile("\\x1F[^\\r\\n\\x1D\\x1E]*+\\x1E(?:\\x1D|[0-9])");

  private final Normalized fields = new Normalized();

  @Override
  public long evidence(String head) {
    boolean endless =
        head.indexOf('\n') < 0
            && !head.contains("\r" + Separators.FIELD_END)
            && !head.contains(Separators.FIELD_END + "\r")
            && head.length() >= TextInput.HEAD;
    boolean ended = head.indexOf(Separators.RECORD_END) >= 0 && TWO_FIELDS.matcher(head).find();
    return (ended || endless) && fields.evidence(head) > 0 ? fields.evidence(head) + 2 : 0;
  }

  @Override
  public boolean read(TextInput input, RecordBuilder draft) {
    input.endLinesAlsoAt(Separators.RECORD_END);
    return fields.read(input, draft);
  }

  @Override
  public boolean carries(int codePoint) {
    return fields.carries(codePoint);
  }

  @Override
  public String write(PicaRecord record) {
    return Normalized.fields(record).append(Separators.RECORD_END).toString();
  }
}
