package picaterm.record.internal;

/** What a finding aid takes from archive records beyond the {@link TitleFields}. */
public final class ArchiveFields {
  /** 4801, with the provenance in $a and the restrictions on use in $c. */
  public static final String COPY_COMMENT = "237A";

  /** 4233 and 4704, the material's condition and how far it is catalogued. */
  public static final TagGroup STATE_NOTES = TagGroup.of("046X", "047J");

  /** The persons and bodies of the four field groups, 4501 to 4533. */
  public static final TagGroup GROUP_NAMES =
      TagGroup.of("070B", "070D", "070N", "070P", "071B", "071D", "071N", "071P");

  /** The titles of the four field groups, 4509 to 4539. */
  public static final TagGroup GROUP_TITLES = TagGroup.of("070K", "070V", "071K", "071V");

  /** 3000 to 3009 and 3100 to 3109, who wrote the item or formed the Nachlass. */
  public static final TagGroup WRITERS = TagGroup.of("028A", "028B", "029A");

  private ArchiveFields() {}
}
