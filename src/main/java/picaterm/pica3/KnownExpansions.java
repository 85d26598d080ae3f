package picaterm.pica3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.text.Unicode;

/**
 * Tells a link's real expansion from other text. Real is what the target is called now, what it was
 * called in an earlier version, and what an imported link to it brought. Record types and filing
 * marks may differ: {@code Amsel, Ida} is real for {@code Amsel, Ida [Tp1]}.
 */
final class KnownExpansions {
  private final Directories directories;
  private final Links links;
  private final LinkTargets targets;
  private final PicaRecord edited;
  private final Map<String, Optional<String>> present = new HashMap<>();
  private final Map<String, List<String>> past = new HashMap<>();

  KnownExpansions(Directories directories, LinkTargets targets, PicaRecord edited) {
    this.directories = directories;
    this.links = new Links(directories);
    this.targets = targets;
    this.edited = edited;
  }

  /** The target's expansion, or the one that a new link to it would take from another record. */
  Optional<String> present(String idn) {
    return present.computeIfAbsent(
        idn,
        any ->
            links
                .present(idn, targets)
                .or(
                    () ->
                        brought(edited, idn).anyMatch(text -> !text.isEmpty())
                            ? Optional.empty()
                            : links.brought(idn, targets).map(BroughtHeading::expansion)));
  }

  Field withBrought(Directory directory, Field field) {
    return links.withBrought(directory, field, targets);
  }

  /**
   * A former expansion that follows the link and was cut short because it holds control characters,
   * as {@code --Qd--: Nachlass ; Teil 1} does.
   *
   * @param found the text after the link, as far as it reaches by the present expansion
   * @param rest all of the line after the link
   */
  Optional<String> longer(String idn, String found, String rest) {
    return found.isEmpty() || found.equals(rest) || usual(idn).contains(found)
        ? Optional.empty()
        : past(idn).stream()
            .filter(each -> each.length() > found.length() && rest.startsWith(each))
            .reduce((one, other) -> one.length() < other.length() ? other : one);
  }

  /** How many characters at the beginning of the text are one real expansion. */
  int length(String idn, String text) {
    List<String> usual = usual(idn);
    if (text.isEmpty() || usual.contains(text)) {
      return text.length();
    }
    return Stream.concat(usual.stream(), past(idn).stream())
        .filter(each -> !each.isEmpty())
        .flatMap(each -> Stream.of(each, Unicode.nfd(each)))
        .mapToInt(each -> text.startsWith(each) ? each.length() : looseLength(text, each))
        .max()
        .orElse(0);
  }

  /** What a link's field holds in the place of an expansion and is none, as it was typed; or "". */
  String otherText(LinkedField linked) {
    String idn = linked.target().orElse("");
    return switch (linked.form()) {
      case NONE -> "";
      case TEXT, GLUED -> otherText(idn, linked.brought().get(0).value());
      case SUBFIELDS -> otherSubfields(idn, linked);
    };
  }

  /** The expansion stands twice where the editor has added it before it was typed. */
  private String otherText(String idn, String text) {
    String rest = text;
    for (int i = 0; i < 2 && !rest.isBlank(); i++) {
      rest = rest.substring(length(idn, rest));
    }
    return rest.strip();
  }

  /**
   * A dump's expansion is real if each of its values is one that the target or a link to it has.
   */
  private String otherSubfields(String idn, LinkedField linked) {
    List<Subfield> unknown = unknown(linked.brought(), linksIn(edited, idn));
    if (!unknown.isEmpty()) {
      List<PicaRecord> named = new ArrayList<>(versions(idn));
      namedWith(idn).forEach(other -> named.addAll(versions(other)));
      unknown =
          unknown(
              unknown,
              Stream.concat(
                  named.stream().flatMap(record -> record.fields().stream()),
                  targets.linkingTo(idn).stream().flatMap(record -> linksIn(record, idn))));
    }
    return written(unknown);
  }

  static String written(List<Subfield> subfields) {
    return subfields.stream()
        .map(each -> "$" + each.code() + each.value())
        .collect(Collectors.joining());
  }

  private static List<Subfield> unknown(List<Subfield> subfields, Stream<Field> known) {
    Set<String> values =
        known
            .flatMap(field -> field.subfields().stream())
            .map(each -> Unicode.nfc(each.value()))
            .collect(Collectors.toSet());
    return subfields.stream()
        .filter(each -> !each.value().isBlank() && !values.contains(Unicode.nfc(each.value())))
        .toList();
  }

  /** What the editor itself shows after this link. These need no search. */
  private List<String> usual(String idn) {
    return Stream.concat(present(idn).stream(), brought(edited, idn))
        .flatMap(each -> Stream.of(each, each.stripTrailing()))
        .toList();
  }

  private List<String> past(String idn) {
    return past.computeIfAbsent(idn, this::findPast);
  }

  private List<String> findPast(String idn) {
    Set<String> found = new LinkedHashSet<>();
    versions(idn).forEach(version -> found.add(links.expansion(version, targets)));
    for (String other : namedWith(idn)) {
      for (PicaRecord version : targets.earlierVersions(other)) {
        links
            .present(idn, each -> each.equals(other) ? Optional.of(version) : targets.find(each))
            .ifPresent(found::add);
      }
    }
    targets.linkingTo(idn).forEach(record -> brought(record, idn).forEach(found::add));
    return List.copyOf(found);
  }

  private List<PicaRecord> versions(String idn) {
    return Stream.concat(targets.find(idn).stream(), targets.earlierVersions(idn).stream())
        .toList();
  }

  /** The records whose names are part of this one's expansion: its creator, its whole. */
  private Set<String> namedWith(String idn) {
    Set<String> asked = new LinkedHashSet<>();
    links.present(
        idn,
        each -> {
          asked.add(each);
          return targets.find(each);
        });
    asked.remove(idn);
    return asked;
  }

  private Stream<String> brought(PicaRecord record, String idn) {
    return linksIn(record, idn)
        .map(field -> LinkedField.of(directories.forType(record.type()), field).text());
  }

  private static Stream<Field> linksIn(PicaRecord record, String idn) {
    String wanted = Unicode.nfc(idn);
    return record.fields().stream()
        .filter(
            field ->
                field.value('9').isPresent()
                    && Unicode.nfc(Links.target(field).orElse("")).equals(wanted));
  }

  /** As far as the text spells this expansion's name, if it does so up to the end of a word. */
  private static int looseLength(String text, String expansion) {
    String name = Heading.TYPE_SUFFIX.matcher(expansion).replaceAll("").replace("@", "").strip();
    Matcher type = Heading.TYPE_SUFFIX.matcher(text);
    int at = text.length() - text.stripLeading().length();
    at += text.startsWith("$P", at) && !name.startsWith("$P") ? 2 : 0;
    for (int i = 0; i < name.length(); i++) {
      at = type.region(at, text.length()).lookingAt() ? type.end() : at;
      at += text.startsWith("@", at) ? 1 : 0;
      int end = Math.min(text.length(), at + Math.max(1, Escapes.lengthAt(text, at)));
      if (!Escapes.resolved(text.substring(at, end)).equals(name.substring(i, i + 1))) {
        return 0;
      }
      at = end;
    }
    if (type.region(at, text.length()).lookingAt()) {
      return type.end();
    }
    boolean inWord =
        at < text.length()
            && (Character.isLetter(text.codePointAt(at))
                || Character.getType(text.codePointAt(at)) == Character.NON_SPACING_MARK);
    return name.isEmpty() || inWord ? 0 : at;
  }
}
