package picaterm.search.order;

/**
 * One key of a sort, with its direction.
 *
 * @param decimal whether the digits after a point are a fraction, which only marks can have
 */
public record SortCriterion(SortKey key, boolean descending, boolean decimal) {
  /** Upwards; a class mark in decimal order, and a shelfmark by whole numbers. */
  public static SortCriterion of(SortKey key) {
    return new SortCriterion(key, false, key.isClassMark());
  }

  public SortCriterion withDescending(boolean downwards) {
    return new SortCriterion(key, downwards, decimal);
  }

  public SortCriterion withDecimal(boolean fractions) {
    return new SortCriterion(key, descending, fractions);
  }
}
