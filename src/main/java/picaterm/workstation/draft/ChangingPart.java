package picaterm.workstation.draft;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.TitleFields;

/**
 * The part of a copied record's text that usually changes: a letter's date, else the title or
 * heading. The editor opens with it selected, so that typing replaces it.
 *
 * @param start an index into the text, as is {@code end}
 * @param beforeDigit what to put before a digit that is typed first: the star of a date
 */
public record ChangingPart(int start, int end, String beforeDigit) {

  public static final ChangingPart NONE = new ChangingPart(0, 0, "");

  static ChangingPart of(PicaRecord model, Directory directory, String text) {
    Optional<Field> date = model.field(TitleFields.CREATION_DATE).filter(any -> isLetter(model));
    String number =
        date.or(
                () ->
                    model.isAuthority()
                        ? model.fields().stream()
                            .filter(AuthorityFields.HEADINGS::contains)
                            .findFirst()
                        : model.field(TitleFields.TITLE))
            .flatMap(directory::of)
            .map(FieldDefinition::number)
            .orElse("");
    Matcher line = Pattern.compile("(?md)^" + Pattern.quote(number) + " (.*)").matcher(text);
    return line.find()
        ? new ChangingPart(line.start(1), line.end(1), date.isPresent() ? "*" : "")
        : NONE;
  }

  private static boolean isLetter(PicaRecord record) {
    return record.isArchival()
        && (record.fields().stream()
                .anyMatch(
                    field ->
                        TitleFields.ADDRESSEES.contains(field)
                            || TitleFields.CORRESPONDENTS.contains(field))
            || record.fields(TitleFields.CODES).stream()
                .anyMatch(codes -> codes.values('a').contains("krr")));
  }
}
