package picaterm.directory;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import picaterm.record.Tag;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.SystemFields;

/**
 * Fills in what a standard Avram file, without our extensions, does not say. Such files list
 * subfields by code rather than in typing order, do not say whether a control character precedes or
 * follows its value, and give {@code $a} for a first subfield that nobody marks: {@code 1500 ger}.
 */
final class PlainAvram {
  /** The codes that usually hold a field's main content, the likeliest first. */
  private static final String MAIN_CODES = "ap0";

  /** The codes with which the heading of a linked record may go on. */
  private static final String HEADING_CODES = "89abcdfghjmnoprstzP";

  private PlainAvram() {}

  static FieldContent content(Tag tag, Collection<SubfieldDefinition> listed) {
    List<SubfieldDefinition> typed = new ArrayList<>(listed);
    typed.replaceAll(each -> asTyped(tag, each, listed.size() == 1));
    if (typed.stream().noneMatch(each -> each.prefix().isEmpty() && each.suffix().isEmpty())) {
      typed.stream()
          .filter(each -> each.isCoded() && MAIN_CODES.indexOf(each.code()) >= 0)
          .min(Comparator.comparingInt(each -> MAIN_CODES.indexOf(each.code())))
          .ifPresent(main -> typed.set(typed.indexOf(main), main.markedBy("")));
    }
    typed.sort(Comparator.comparingInt(PlainAvram::rank));
    boolean person = typed.stream().anyMatch(PlainAvram::isForename);
    StringBuilder afterLink = new StringBuilder();
    for (SubfieldDefinition each : typed) {
      // $l is a volume's number, but in a person's name an addition.
      if (each.isCoded()
          && each.code() != '7'
          && HEADING_CODES.indexOf(each.code()) < 0
          && !(person && each.code() == 'l')) {
        afterLink.append(each.code());
      }
    }
    return new FieldContent(
        List.copyOf(typed), Map.of(), List.of(), afterLink.toString(), person ? "dca" : "", false);
  }

  private static SubfieldDefinition asTyped(Tag tag, SubfieldDefinition subfield, boolean alone) {
    String mark = subfield.prefix();
    if (tag.name().equals(CopyFields.HEAD) && "ab".indexOf(subfield.code()) >= 0) {
      // The date may be left out, and the selection key may not: E001 x.
      return subfield.markedBy(subfield.code() == 'a' ? "..._:_" : "");
    }
    if (!subfield.suffix().isEmpty()) {
      return subfield;
    }
    if (subfield.code() == '8' && mark.isEmpty() && !alone) {
      // Some entries give a link's expansion no mark, like the text that is typed without a link.
      return subfield.markedBy("--");
    }
    if (tag.name().equals(SystemFields.CHANGED) && mark.equals(" ")) {
      return subfield.markedBy(";_", "_");
    }
    if (mark.equals("Blank")) {
      return subfield.markedBy("_");
    }
    if (mark.equals(": ")) {
      return subfield.markedBy("...:_");
    }
    // Published files repeat the field's number here, which is no control character.
    return alone && mark.matches("[0-9]{2,3}[0-9A-Z]") ? subfield.markedBy("") : subfield;
  }

  private static int rank(SubfieldDefinition subfield) {
    if (!subfield.suffix().isEmpty() || subfield.isExpansion()) {
      return subfield.isExpansion() ? 1 : 0;
    }
    if (subfield.prefix().isEmpty()) {
      return 2;
    }
    return isForename(subfield) ? 3 : 4;
  }

  private static boolean isForename(SubfieldDefinition subfield) {
    return subfield.code() == 'd' && subfield.prefix().equals(", ");
  }
}
