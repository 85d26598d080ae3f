package picaterm.marc.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picaterm.marc.mapping.MappingRule;
import picaterm.marc.mapping.MappingRule.Inverse;
import picaterm.marc.mapping.MappingRule.Source;
import picaterm.marc.mapping.RuleCondition;
import picaterm.record.Subfield;
import picaterm.record.Tag;

/** A rule with a sixth column, with all worked out that does not depend on the field. */
final class ReadingRule {
  private enum Subject {
    ELSE,
    TAG,
    FIRST_INDICATOR,
    SECOND_INDICATOR,
    SUBFIELDS
  }

  private static final class Condition {
    private final Subject subject;
    private final boolean negated;
    private final Predicate<String> accepts;

    /** The codes that it names, or the indicators that it accepts. */
    private final boolean[] characters = new boolean[128];

    Condition(RuleCondition written) {
      subject =
          switch (written.subject()) {
            case "else" -> Subject.ELSE;
            case "tag" -> Subject.TAG;
            case "ind1" -> Subject.FIRST_INDICATOR;
            case "ind2" -> Subject.SECOND_INDICATOR;
            default -> Subject.SUBFIELDS;
          };
      negated = written.negated();
      accepts = written.accepts();
      for (char c = ' '; c < characters.length; c++) {
        characters[c] =
            subject == Subject.SUBFIELDS
                ? written.names(c)
                : accepts.test(c == ' ' ? "#" : String.valueOf(c));
      }
    }

    boolean holds(MarcField field, boolean read) {
      return negated
          != switch (subject) {
            case ELSE -> !read;
            case TAG -> accepts.test(field.tag());
            case FIRST_INDICATOR -> includes(field.firstIndicator());
            case SECOND_INDICATOR -> includes(field.secondIndicator());
            case SUBFIELDS -> isMetBySubfield(field);
          };
    }

    private boolean includes(char c) {
      return c < characters.length && characters[c];
    }

    private boolean isMetBySubfield(MarcField field) {
      for (int i = 0; i < field.size(); i++) {
        if (includes(field.code(i)) && accepts.test(field.value(i))) {
          return true;
        }
      }
      return false;
    }
  }

  /** Plain sources in a row, which keep the order that MARC has, and the function after them. */
  private static final class Step {
    private final Source[] plain;
    private final @Nullable Source function;

    Step(List<Source> plain, @Nullable Source function) {
      this.plain = plain.toArray(new Source[0]);
      this.function = function;
    }
  }

  private final Condition[] conditions;
  private final Step[] steps;
  private final Source[] constants;
  private final Subfield[] added;
  private final List<Tag> targets;
  private final String dropped;

  ReadingRule(MappingRule rule, Inverse inverse) {
    conditions = new Condition[inverse.conditions().size()];
    for (int i = 0; i < conditions.length; i++) {
      conditions[i] = new Condition(inverse.conditions().get(i));
    }
    List<Step> found = new ArrayList<>();
    List<Source> plain = new ArrayList<>();
    List<Source> constant = new ArrayList<>();
    for (Source source : rule.sources()) {
      if (source.function().isEmpty()) {
        (source.isConstant() ? constant : plain).add(source);
      } else {
        found.add(new Step(plain, source));
        plain.clear();
      }
    }
    if (!plain.isEmpty()) {
      found.add(new Step(plain, null));
    }
    steps = found.toArray(new Step[0]);
    constants = constant.toArray(new Source[0]);
    added = inverse.added().toArray(new Subfield[0]);
    targets = inverse.targets();
    dropped = inverse.dropped();
  }

  /** None if the rule drops the field on purpose. */
  List<Tag> targets() {
    return targets;
  }

  /** Whether its conditions hold; {@code read} says that an earlier rule has made a field. */
  boolean applies(MarcField field, boolean read) {
    for (Condition condition : conditions) {
      if (!condition.holds(field, read)) {
        return false;
      }
    }
    return true;
  }

  /** Takes its subfields from the field and adds them; tells whether they make a PICA+ field. */
  boolean take(MarcField field, RuleReader.Functions functions, List<Subfield> into) {
    for (Subfield constant : added) {
      into.add(constant);
    }
    boolean present = false;
    for (Step step : steps) {
      takePlain(step.plain, field, into);
      Source source = step.function;
      if (source != null && source.function().equals("present")) {
        present |= takeConstant(source, field);
      } else if (source != null) {
        functions.read(source, field, into);
      }
    }
    if (into.size() == added.length && !(present && added.length > 0)) {
      return false;
    }
    for (Source constant : constants) {
      takeConstant(constant, field);
    }
    field.drop(dropped);
    return true;
  }

  private static void takePlain(Source[] sources, MarcField field, List<Subfield> into) {
    for (int i = 0; i < field.size() && sources.length > 0; i++) {
      for (int s = 0; s < sources.length && !field.isTaken(i); s++) {
        Source source = sources[s];
        if (source.code() == field.code(i)
            && field.value(i).length() > source.prefix().length()
            && field.value(i).startsWith(source.prefix())) {
          String value = field.takeAt(i).substring(source.prefix().length());
          boolean further = source.codes().length() > 1 && field.indexOf(source.code()) < i;
          into.add(
              new Subfield(
                  source.codes().charAt(further ? 1 : 0), source.list().pica(value).orElse(value)));
        }
      }
    }
  }

  private static boolean takeConstant(Source source, MarcField field) {
    for (int i = 0; i < field.size(); i++) {
      if (field.code(i) == source.code()
          && !field.isTaken(i)
          && field.value(i).equals(source.prefix())) {
        field.takeAt(i);
        return true;
      }
    }
    return false;
  }
}
