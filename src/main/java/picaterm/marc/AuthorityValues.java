package picaterm.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.marc.mapping.CodeList;
import picaterm.marc.mapping.DeweyNumber;
import picaterm.marc.mapping.MappingRule;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Subfield;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RedirectFields;

/** The functions that only {@code authority.tsv} calls. */
final class AuthorityValues {
  private static final CodeList FILES = new CodeList("authority-file");

  private AuthorityValues() {}

  /** None if the function is not one of these. */
  static Optional<List<Subfield>> of(MappingRule.Source source, SourceField from) {
    Field own = from.own();
    return switch (source.function()) {
      case "dewey" -> Optional.of(dewey(own.value('c').orElse("")));
      case "sources" -> as(source, sources(own));
      case "formerNumber" -> as(source, formerNumber(from).stream().toList());
      case "unmarked" ->
          as(source, own.values('a').stream().map(name -> name.replace("@", "")).toList());
      case "uriEnd" ->
          as(
              source,
              own.values('a').stream()
                  .map(uri -> uri.substring(uri.lastIndexOf('/') + 1))
                  .toList());
      case "language" ->
          as(
              source,
              List.of(from.record().value(AuthorityFields.CATALOGUING_SOURCE, 'b').orElse("ger")));
      default -> Optional.empty();
    };
  }

  private static Optional<List<Subfield>> as(MappingRule.Source source, List<String> values) {
    return Optional.of(values.stream().map(value -> new Subfield(source.code(), value)).toList());
  }

  private static List<Subfield> dewey(String notation) {
    DeweyNumber dewey = DeweyNumber.ofPica(notation);
    return List.of(new Subfield('z', dewey.table()), new Subfield('a', dewey.number()));
  }

  private static List<String> sources(Field own) {
    List<String> numbers = new ArrayList<>();
    Links.target(own).ifPresent(idn -> numbers.add("(DE-101)" + idn));
    own.value('0').ifPresent(number -> numbers.add(withSource(own.value('S'), number)));
    numbers.addAll(own.values('u'));
    return numbers;
  }

  /** 039 names its file in $a, and 913 in $S. */
  private static Optional<String> formerNumber(SourceField from) {
    Field own = from.own();
    if (RedirectFields.isFormerIdn(own)) {
      return own.value('0').map(idn -> from.numbers().prefix(idn, own) + idn);
    }
    Optional<String> file = own.value(own.is(AuthorityFields.FORMER_NUMBER) ? 'a' : 'S');
    return own.value('0')
        .map(number -> withSource(file.map(name -> FILES.marc(name).orElse(name)), number));
  }

  private static String withSource(Optional<String> source, String number) {
    return source.map(name -> "(" + name + ")").orElse("") + number;
  }
}
