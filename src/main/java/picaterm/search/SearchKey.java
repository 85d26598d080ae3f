package picaterm.search;

import java.util.List;
import picaterm.search.key.Routine;
import picaterm.text.Language;
import picaterm.text.internal.Internal;

/** A search key, such as {@code tit}. The field directories say which subfields feed it. */
public final class SearchKey {
  private final String name;
  private final List<String> aliases;
  private final Routine routine;
  private final List<String> partOf;
  private final boolean perLibrary;

  @Internal
  public SearchKey(
      String name, List<String> aliases, Routine routine, List<String> partOf, boolean perLibrary) {
    this.name = name;
    this.aliases = List.copyOf(aliases);
    this.routine = routine;
    this.partOf = List.copyOf(partOf);
    this.perLibrary = perLibrary;
  }

  public String name() {
    return name;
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
