package picaterm.exchange.ead;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element of one unit's description, with its attributes and mixed content. */
final class EadElement {
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cc}]+");

  /** These stand within a sentence. Around any other element the text has a blank. */
  private static final Set<String> INLINE =
      Set.of(
          "emph",
          "abbr",
          "expan",
          "title",
          "ref",
          "extref",
          "num",
          "date",
          "unitdate",
          "persname",
          "corpname",
          "famname",
          "geogname",
          "name",
          "subject",
          "genreform",
          "language",
          "extent",
          "dimensions",
          "physfacet",
          "bibref",
          "archref",
          "occupation",
          "function");

  /** Either text or an element. */
  private record Content(String text, @Nullable EadElement element) {}

  private final String name;
  private final Map<String, String> attributes;
  private final List<Content> content = new ArrayList<>();

  EadElement(String name, Map<String, String> attributes) {
    this.name = name;
    this.attributes = attributes;
  }

  String name() {
    return name;
  }

  /** The first of these attributes that has a value, or "". */
  String attribute(String... names) {
    for (String each : names) {
      String value = collapsed(attributes.getOrDefault(each, ""));
      if (!value.isEmpty()) {
        return value;
      }
    }
    return "";
  }

  boolean isInternal() {
    return attribute("audience").equalsIgnoreCase("internal");
  }

  void markInternal() {
    attributes.put("audience", "internal");
  }

  void add(String text) {
    content.add(new Content(text, null));
  }

  void add(EadElement child) {
    content.add(new Content("", child));
  }

  List<EadElement> children() {
    return content.stream().map(Content::element).filter(Objects::nonNull).toList();
  }

  /** This element and all within it, in the order of the file. */
  Stream<EadElement> all() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(EadElement::all));
  }

  /** The first element on this path, such as {@code did}, {@code unittitle}. */
  Optional<EadElement> find(String... path) {
    Stream<EadElement> found = Stream.of(this);
    for (String step : path) {
      found =
          found.flatMap(each -> each.children().stream()).filter(each -> each.name.equals(step));
    }
    return found.findFirst();
  }

  /** The text at this path, or "". */
  String textAt(String... path) {
    return find(path).map(EadElement::text).orElse("");
  }

  /** Removes the elements that are marked as internal, at any depth, and returns them. */
  List<EadElement> takeInternal() {
    List<EadElement> taken = new ArrayList<>();
    for (EadElement child : children()) {
      taken.addAll(child.isInternal() ? List.of(child) : child.takeInternal());
    }
    content.removeIf(each -> each.element() != null && each.element().isInternal());
    return taken;
  }

  /** All text on one line, without the element's own heading. */
  String text() {
    StringBuilder text = new StringBuilder();
    appendTo(text, true);
    return collapsed(text);
  }

  /** The text that stands in no child. */
  String ownText() {
    return collapsed(content.stream().map(Content::text).collect(Collectors.joining()));
  }

  private void appendTo(StringBuilder text, boolean outermost) {
    boolean afterElement = false;
    for (Content each : content) {
      EadElement child = each.element();
      if (child == null) {
        text.append(each.text());
      } else if (!outermost || !child.name.equals("head")) {
        boolean inline = INLINE.contains(child.name);
        if (afterElement && child.name.equals("part")) {
          text.setLength(text.toString().stripTrailing().length());
          text.append(',');
        }
        text.append(inline && !afterElement ? "" : " ");
        child.appendTo(text, false);
        text.append(inline ? "" : " ");
      }
      afterElement = child != null || (afterElement && each.text().isBlank());
    }
  }

  private static String collapsed(CharSequence text) {
    return BLANKS.matcher(text).replaceAll(" ").strip();
  }
}
