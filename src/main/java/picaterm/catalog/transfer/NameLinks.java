package picaterm.catalog.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picaterm.catalog.User;
import picaterm.catalog.state.OpenCatalog;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Subfield;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.RedirectFields;
import picaterm.search.Queries;
import picaterm.text.Message;
import picaterm.text.Unicode;

/**
 * Links the names in a table to the authority records that are here: by GND number, or if exactly
 * one record has that preferred name. {@code Amsel, Ida} and {@code Ida Amsel} are the same name.
 */
final class NameLinks {
  private static final int MOST_NAMED = 5;

  /** The subfields of a preferred name that tell namesakes apart, and that a list may leave out. */
  private static final String QUALIFIERS = "lg";

  /** Script, language and remarks. */
  private static final String NO_NAME = "TULv";

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\d]+");

  private final OpenCatalog openCatalog;
  private final User user;
  private final GndLinks gnd;
  private final boolean anyAuthorities;
  private final Map<String, List<String>> known = new HashMap<>();

  NameLinks(OpenCatalog openCatalog, User user) {
    this.openCatalog = openCatalog;
    this.user = user;
    gnd = new GndLinks(openCatalog, user);
    anyAuthorities = openCatalog.search("bbg t?", user).size() > 0;
  }

  Field linked(Field field, String type, Consumer<Message> warnings) {
    FieldDefinition definition = openCatalog.directories().forType(type).of(field).orElse(null);
    if (definition == null
        || Links.target(field).isPresent()
        || definition.linkTypes().stream().noneMatch(each -> new RecordType(each).isAuthority())) {
      return field;
    }
    List<Character> codes = definition.subfields().stream().map(SubfieldDefinition::code).toList();
    List<Subfield> name =
        field.subfields().stream()
            .filter(
                each ->
                    codes.indexOf(each.code()) > codes.indexOf('9')
                        && !definition.followsLink(each.code()))
            .toList();
    Optional<Subfield> number =
        name.stream()
            .filter(each -> definition.subfield(each.code()).orElseThrow().prefix().equals("{"))
            .findFirst();
    List<String> targets;
    if (number.isPresent()) {
      targets = gnd.find(number.get().value()).map(OpenCatalog::idn).stream().toList();
      if (targets.isEmpty() && name.size() == 1) {
        warnings.accept(Message.of("catalog.row.unknown-gnd-number", number.get().value()));
      }
    } else {
      String text =
          Unicode.nfc(name.stream().map(Subfield::value).collect(Collectors.joining(" ")));
      targets =
          anyAuthorities
              ? known.computeIfAbsent(
                  definition.linkTypes() + text, key -> search(text, definition.linkTypes()))
              : List.of();
      if (targets.size() > 1) {
        warnings.accept(
            Message.of("catalog.row.ambiguous-name", text, targets.size(), listed(targets)));
      }
    }
    if (targets.size() != 1) {
      return field;
    }
    List<Subfield> subfields = new ArrayList<>(field.subfields());
    subfields.add(subfields.indexOf(name.get(0)), new Subfield('9', targets.get(0)));
    subfields.removeAll(name);
    return new Field(field.tag(), subfields);
  }

  private List<String> search(String name, List<String> types) {
    List<String> words = words(name);
    return Queries.words("all", name, false).stream()
        .flatMap(
            query -> openCatalog.records(openCatalog.search(query + " und bbg t?", user)).stream())
        .filter(record -> types.stream().anyMatch(record.type()::startsWith))
        .filter(record -> !RedirectFields.isStub(record) && !RecordType.of(record).isReference())
        .filter(
            record ->
                AuthorityFields.HEADINGS
                    .first(record)
                    .filter(
                        heading ->
                            words.equals(words(heading, NO_NAME))
                                || words.equals(words(heading, NO_NAME + QUALIFIERS)))
                    .isPresent())
        .map(OpenCatalog::idn)
        .sorted()
        .toList();
  }

  private static List<String> words(Field heading, String leftOut) {
    return words(
        heading.subfields().stream()
            .filter(each -> leftOut.indexOf(each.code()) < 0)
            .map(Subfield::value)
            .collect(Collectors.joining(" ")));
  }

  private static List<String> words(String name) {
    return BETWEEN_WORDS
        .splitAsStream(Queries.folded(name))
        .filter(word -> !word.isEmpty())
        .sorted()
        .toList();
  }

  private String listed(List<String> idns) {
    Links links = new Links(openCatalog.directories());
    return idns.stream()
            .limit(MOST_NAMED)
            .map(
                idn ->
                    "!"
                        + idn
                        + "!"
                        + openCatalog
                            .find(idn)
                            .map(target -> links.expansion(target, openCatalog))
                            .orElse(""))
            .collect(Collectors.joining("; "))
        + (idns.size() > MOST_NAMED ? "; …" : "");
  }
}
