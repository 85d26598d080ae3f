package picaterm.exchange.findingaid;

import java.util.List;

/**
 * One unit of description: a Nachlass, a heading within it, or an item. All text is composed and
 * has no filing marks; what the record does not say is empty.
 *
 * @param date as it is read, such as "Ostermontag 1933 (17.04.1933)"
 * @param stage the stage of a manuscript or the edition of a book, such as "Reinschrift"
 * @param origin places and publisher
 * @param notes those meant for readers
 * @param restrictions on the use of the material
 */
public record ArchivalUnit(
    String idn,
    Kind kind,
    List<String> shelfmarks,
    String title,
    List<NamedAgent> names,
    String date,
    String stage,
    String origin,
    String extent,
    List<Note> notes,
    List<String> restrictions) {
  /** The level of description. A whole is a Nachlass or a collection. */
  public enum Kind {
    WHOLE,
    HEADING,
    ITEM
  }

  /** A note with the tag and the name of its field. */
  public record Note(String tag, String label, String text) {}
}
