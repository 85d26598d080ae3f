package picaterm.workstation;

import picaterm.catalog.Catalog;
import picaterm.catalog.archive.FindingAidOrder;

/** The order of an ISBD list, in which archive material stands as in the tree of its Nachlass. */
public final class FindingAid {
  private FindingAid() {}

  /**
   * Other records keep their order. A Nachlass that comes without any of its parts brings them all.
   */
  public static int[] order(Catalog catalog, int[] numbers) {
    return FindingAidOrder.of(catalog, numbers);
  }
}
