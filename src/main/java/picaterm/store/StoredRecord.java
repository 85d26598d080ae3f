package picaterm.store;

import picaterm.record.PicaRecord;

/** A record as it is now, with its number in the store and its version, both counted from 1. */
public record StoredRecord(int number, int version, PicaRecord record) {}
