package picaterm.store.codec;

/** The last record number, how many records are live, and how many versions there are. */
public record Totals(int lastNumber, int count, long sequence) {
  public static Totals read(byte[] bytes) {
    Unpacker in = new Unpacker(bytes);
    return new Totals(in.integer(), in.integer(), in.number());
  }

  public byte[] toBytes() {
    return new Packer(16).number(lastNumber).number(count).number(sequence).toBytes();
  }
}
