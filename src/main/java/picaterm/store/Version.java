package picaterm.store;

/** One step in a record's history. The first is version 1, and a deletion counts as one. */
public record Version(int version, Change change) {}
