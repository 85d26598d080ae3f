package picaterm.search;

/** The kind of records that a search looks at. */
public enum Scope {
  ALL,
  TITLES,
  AUTHORITIES
}
