package picaterm.marc;

import java.util.BitSet;
import picaterm.marc.mapping.MappingRule;
import picaterm.marc.mapping.RuleCondition;
import picaterm.record.Field;
import picaterm.record.Level;
import picaterm.record.Subfield;

/** Tells whether the rules for a field write a subfield or leave it out on purpose. */
final class CarriedSubfields {
  private CarriedSubfields() {}

  /** The codes that the rule takes care of. */
  static BitSet of(MappingRule rule) {
    BitSet carried = new BitSet();
    if (rule.tag().equals("-")) {
      carried.set('0', 'z' + 1);
    }
    for (RuleCondition condition : rule.conditions()) {
      if (condition.isAboutSubfields() && condition.literal().isPresent()) {
        add(condition.subject(), carried);
      }
    }
    for (MappingRule.Source source : rule.sources()) {
      add(source.codes() + readBy(source.function()), carried);
    }
    return carried;
  }

  /** Whether the subfield needs no rule: it is empty, or a counter, script or expansion. */
  static boolean saysNothing(Field field, Subfield subfield) {
    char code = subfield.code();
    boolean counter = code == 'x' && field.tag().level() == Level.COPY;
    return counter || subfield.value().isBlank() || "TU8".indexOf(code) >= 0;
  }

  private static void add(String codes, BitSet carried) {
    for (int i = 0; i < codes.length(); i++) {
      carried.set(codes.charAt(i));
    }
  }

  private static String readBy(String function) {
    return switch (function) {
      case "name" -> "95ADPabcdfghklmnoprstxz";
      case "ids" -> "9567";
      case "heading", "term", "title" -> "9a";
      case "relation" -> "4";
      case "roles" -> "B4";
      case "provenance" -> "EHKD";
      case "source", "cataloguer" -> "0t";
      case "digits", "kind", "level" -> "0";
      case "joined" -> "0ai";
      case "period" -> "abcd";
      case "years" -> "abnr";
      case "unmarked", "codes", "lists" -> "a";
      case "remainder" -> "df";
      case "responsibility" -> "eh";
      case "medium" -> "n";
      case "titles" -> "radf";
      case "part" -> "rladfehn";
      case "imprint" -> "pn";
      case "table" -> "fghijklm";
      case "run", "holdings" -> "debcjnolmk06";
      case "vocabulary" -> "b2";
      case "keywords" -> "b0eag";
      case "related" -> "9rltdefhoixyuC6";
      case "series" -> "9anpelX";
      case "location" -> "debcjhiy";
      case "address" -> "ua";
      case "dewey" -> "c";
      case "sources" -> "9uS0";
      case "formerNumber" -> "a0";
      case "uriEnd" -> "az";
      default -> "";
    };
  }
}
