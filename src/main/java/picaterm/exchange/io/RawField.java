package picaterm.exchange.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.exchange.Source;
import picaterm.exchange.TextInput;
import picaterm.exchange.TextLine;
import picaterm.record.Diagnostic;
import picaterm.record.Field;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.text.Message;
import picaterm.text.Unicode;

/** A field as XML or JSON gives it, in pieces that are not checked yet. */
public final class RawField {
  private final RecordBuilder draft;
  private final int line;
  private final int column;
  private final String written;
  private final List<Subfield> subfields = new ArrayList<>();
  private final StringBuilder text;
  private String mark = "";

  /** An occurrence may lack its leading zero, or have a slash before it. */
  public RawField(RecordBuilder draft, int line, int column, String tag, String occurrence) {
    this.draft = draft;
    this.line = line;
    this.column = column;
    String digits = occurrence.startsWith("/") ? occurrence.substring(1) : occurrence;
    written = tag + (digits.isEmpty() ? "" : digits.length() == 1 ? "/0" + digits : "/" + digits);
    text = new StringBuilder(written).append(' ');
  }

  /** Adds a subfield whose value begins at this place in the file. */
  public void add(String code, String value, TextInput input, int valueLine, int valueColumn) {
    Optional<Diagnostic> fault = input.faultIn(value);
    fault.ifPresent(
        at -> draft.note(Diagnostic.error(valueLine, valueColumn + at.column() - 1, at.message())));
    add(code, fault.isPresent() ? Unicode.wellFormed(value) : value);
  }

  /** Takes the mark of PICA Patch or of an annotation. A blank one says nothing. */
  public void mark(String sign) {
    if (sign.equals("+") || sign.equals("-")) {
      mark = sign + " ";
      draft.refuseAsPatch(line, column);
    } else if (!sign.isBlank()) {
      Message message = Message.of("exchange.annotation", FieldParser.quote(written), sign);
      draft.note(Diagnostic.warning(line, column, message));
    }
  }

  public void add(String code, String value) {
    if (text.length() > TextInput.LONGEST) {
      return;
    }
    text.append('$').append(code).append(value.replace("$", "$$"));
    if (code.length() == 1 && Subfield.isCode(code.charAt(0))) {
      subfields.add(new Subfield(code.charAt(0), value));
    } else {
      fault(Message.of("exchange.bad-code", FieldParser.quote(written), FieldParser.quote(code)));
    }
    if (value
        .codePoints()
        .anyMatch(c -> c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
      fault(Message.of("exchange.not-unicode", FieldParser.quote(written)));
    }
  }

  public void fault(Message message) {
    draft.note(Diagnostic.error(line, column, message));
  }

  /** Hands the field to the record. For a rejects file the record is kept in PICA Plain. */
  public void end() {
    if (!draft.admit(new TextLine(line, mark + text, Optional.empty()))) {
      return;
    }
    Optional<Tag> tag = Tag.parse(written);
    if (tag.isEmpty()) {
      fault(Message.of("exchange.bad-tag", FieldParser.quote(written)));
    } else if (!subfields.isEmpty()) {
      draft.add(new Field(tag.get(), subfields), new Source.Origin(line, subfield -> column));
    } else if (text.length() == written.length() + 1) {
      fault(Message.of("exchange.empty-field", written));
    }
  }
}
