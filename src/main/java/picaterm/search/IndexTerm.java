package picaterm.search;

/**
 * A term of the index.
 *
 * @param hits how many records its query finds now
 */
public record IndexTerm(String term, String query, int hits) {}
