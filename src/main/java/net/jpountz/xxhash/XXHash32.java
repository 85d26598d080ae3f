package net.jpountz.xxhash;

/** Cannot hash, so a use fails loudly. See {@link XXHashFactory}. */
public final class XXHash32 {
  XXHash32() {}
}
