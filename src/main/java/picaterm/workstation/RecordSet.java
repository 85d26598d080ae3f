package picaterm.workstation;

import picaterm.search.Hits;

/** The records that a search found. It stays as it is when they are changed or deleted. */
record RecordSet(int number, String query, Hits hits) {
  /** For a record that was just entered or reached by a link, and is in no numbered set. */
  static RecordSet ofOne(int record) {
    return new RecordSet(0, "", Hits.of(record));
  }

  int size() {
    return hits.size();
  }
}
