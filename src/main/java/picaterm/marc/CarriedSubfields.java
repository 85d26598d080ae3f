package picaterm.marc;

import java.util.List;
import picaterm.marc.mapping.MappingRule;
import picaterm.marc.mapping.RuleCondition;
import picaterm.record.Field;
import picaterm.record.Level;
import picaterm.record.Subfield;

/** Tells whether the rules for a field write a subfield or leave it out on purpose. */
final class CarriedSubfields {
  private CarriedSubfields() {}

  static boolean include(List<MappingRule> rules, Field field, Subfield subfield) {
    char code = subfield.code();
    boolean counter = code == 'x' && field.tag().level() == Level.COPY;
    if (counter || subfield.value().isBlank() || "TU8".indexOf(code) >= 0) {
      return true;
    }
    for (MappingRule rule : rules) {
      if (rule.tag().equals("-")) {
        return true;
      }
      for (RuleCondition condition : rule.conditions()) {
        if (condition.isAboutSubfields()
            && condition.literal().isPresent()
            && condition.names(code)) {
          return true;
        }
      }
      for (MappingRule.Source source : rule.sources()) {
        if (source.codes().indexOf(code) >= 0 || readBy(source.function()).indexOf(code) >= 0) {
          return true;
        }
      }
    }
    return false;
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
