package picaterm.search;

import java.util.List;
import picaterm.search.key.Routine;
import picaterm.text.Language;
import picaterm.text.internal.Internal;

/** A search key, such as {@code tit}. The field directories say which subfields feed it. */
public final class SearchKey {
  /** Where the key's name is a key, and not a search word. */
  @Internal
  public enum Standing {
    ANYWHERE,
    /** At the start of the query, and after an operator or a bracket. */
    FIRST,
    /** Like {@link #FIRST}, but only as {@code index/key}. */
    PAIRED,
    /** Like {@link #FIRST} in a search of authority records, else like {@link #PAIRED}. */
    AUTHORITIES
  }

  private final String name;
  private final List<String> aliases;
  private final Routine routine;
  private final List<String> partOf;
  private final boolean perLibrary;
  private final Standing standing;

  @Internal
  public SearchKey(
      String name,
      List<String> aliases,
      Routine routine,
      List<String> partOf,
      boolean perLibrary,
      Standing standing) {
    this.name = name;
    this.aliases = List.copyOf(aliases);
    this.routine = routine;
    this.partOf = List.copyOf(partOf);
    this.perLibrary = perLibrary;
    this.standing = standing;
  }

  public String name() {
    return name;
  }

  /** The form that is this key at the start of any query: {@code tit}, but {@code an/an}. */
  @Internal
  public String typed() {
    return switch (standing) {
      case ANYWHERE, FIRST -> name;
      case PAIRED -> (partOf.isEmpty() ? name : partOf.get(0)) + "/" + name;
      case AUTHORITIES -> name + "/" + name;
    };
  }

  @Internal
  public Standing standing() {
    return standing;
  }

  public List<String> aliases() {
    return aliases;
  }

  public String label(Language language) {
    return language.say("search.key." + name);
  }

  @Internal
  public Routine routine() {
    return routine;
  }

  @Internal
  public boolean isPartOf(SearchKey wider) {
    return partOf.contains(wider.name);
  }

  /** Whether each library searches only its own copies with it. */
  @Internal
  public boolean perLibrary() {
    return perLibrary;
  }
}
