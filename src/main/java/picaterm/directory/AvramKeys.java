package picaterm.directory;

import java.util.Set;
import java.util.stream.Stream;
import picaterm.text.Message;

/** The keys that Avram and picaterm have for fields and subfields. */
final class AvramKeys {
  private static final Set<String> AVRAM =
      keys(
          "tag occurrence counter code pica3 label description url examples categories repeatable"
              + " required deprecated pattern groups codes flags positions order subfields types"
              + " indicator1 indicator2 rules checks created modified total records");
  private static final Set<String> OURS_IN_FIELD =
      keys(
          "_en _example _lastRepeatable _times _until _like _first _last _sets _without _stored"
              + " _link _afterLink _prose _index");
  private static final Set<String> OURS_IN_SUBFIELD = keys("_en _join _or _bare _warn");

  private AvramKeys() {}

  /** Another program's custom key, such as {@code _solr}, is none of our additions. */
  static boolean hasAdditions(AvramNode field) {
    return field.keys().stream().anyMatch(OURS_IN_FIELD::contains);
  }

  /** Names the keys that mean nothing, in the field and its subfields: {@code requierd}. */
  static Stream<Message> unknownIn(AvramNode field) {
    AvramNode subfields = field.child("subfields");
    return Stream.concat(
        unknown(field, OURS_IN_FIELD),
        subfields.keys().stream()
            .flatMap(code -> unknown(subfields.child(code), OURS_IN_SUBFIELD)));
  }

  private static Stream<Message> unknown(AvramNode node, Set<String> ours) {
    return node.keys().stream()
        .filter(key -> !AVRAM.contains(key) && !ours.contains(key))
        .map(key -> Message.of("directory.key-unknown", node.place(), key));
  }

  private static Set<String> keys(String names) {
    return Set.of(names.split(" "));
  }
}
