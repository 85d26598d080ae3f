package picaterm.record;

/** Whom a field belongs to, told by the first digit of its tag. */
public enum Level {
  /** Shared by all libraries; authority records have only this level. */
  TITLE,
  /** One library's data on the title (Lokaldaten). */
  LOCAL,
  /** One copy of one library (Exemplardaten). */
  COPY
}
