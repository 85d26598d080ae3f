package picaterm.search.query;

import picaterm.search.SearchKey;
import picaterm.search.term.Match;

/**
 * One term of a query as it was typed, with the key that applies to it.
 *
 * @param wanted false behind "nicht"
 */
public record QueryTerm(SearchKey key, String text, boolean quoted, boolean wanted, Match match) {}
