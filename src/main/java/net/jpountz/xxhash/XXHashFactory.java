package net.jpountz.xxhash;

/**
 * Stands in for the lz4 library, which the POM excludes from MapDB.
 *
 * <p>MapDB makes these two calls while its classes load. The real library would answer by unpacking
 * native code into the temp folder, where every killed process leaves a copy, and Java 24 and later
 * would warn about it on the screen. Only hash maps and MapDB's own log hash anything, and the
 * store uses neither.
 */
public final class XXHashFactory {
  private XXHashFactory() {}

  public static XXHashFactory fastestInstance() {
    return new XXHashFactory();
  }

  public XXHash32 hash32() {
    return new XXHash32();
  }
}
