package picaterm.search;

/**
 * One term of a query as it was typed, with the key that applies to it.
 *
 * @param wanted false behind "nicht"
 */
record Leaf(SearchKey key, String text, boolean quoted, boolean wanted, Match match) {}
