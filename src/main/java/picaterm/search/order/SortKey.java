package picaterm.search.order;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a set can be sorted by. The first of a key's names is its usual one. */
public enum SortKey {
  TITLE("tit titel title tst"),
  PERSON("per person"),
  ADDRESSEE("adr adressat addressee"),
  YEAR("jah jahr year"),
  DATE("dat entstehung created"),
  SHELFMARK("sig signatur shelfmark"),
  DEWEY("ddc dewey"),
  CATEGORY("sgr sachgruppe category"),
  CLASS_MARK("sys systematik notation class"),
  CHANGED("aed aenderung änderung changed datum date");

  private final String names;
  private final String field = "_sort_" + name();

  SortKey(String names) {
    this.names = names;
  }

  public static Optional<SortKey> named(String name) {
    return Arrays.stream(values())
        .filter(key -> List.of(key.names.split(" ", -1)).contains(name))
        .findFirst();
  }

  public static List<String> usualNames() {
    return Arrays.stream(values()).map(key -> key.names.split(" ", -1)[0]).toList();
  }

  /** Whether its numbers can be read in two ways, so that the index holds its text as it is. */
  public boolean isMark() {
    return this == SHELFMARK || isClassMark();
  }

  boolean isClassMark() {
    return this == DEWEY || this == CATEGORY || this == CLASS_MARK;
  }

  /** The Lucene field with each record's value. */
  String field() {
    return field;
  }
}
