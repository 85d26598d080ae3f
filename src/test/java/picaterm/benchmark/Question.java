package picaterm.benchmark;

import java.util.Locale;
import java.util.Random;

/** The kinds of search, as picaterm and as Zebra take them. */
enum Question {
  WORD("f tit %1$s", "find @attr 1=tit %1$s"),
  AND("f tit %1$s und %2$s", "find @and @attr 1=tit %1$s @attr 1=tit %2$s"),
  PREFIX("f tit %3$s?", "find @attr 1=tit @attr 5=1 %3$s"),
  PHRASE("f tit \"%1$s %2$s\"", "find @attr 1=tit @attr 4=1 \"%1$s %2$s\""),
  SCAN("sc tit %1$s", "scan @attr 1=tit %1$s");

  /** So many of each kind warm up, and then so many are timed. */
  static final int COUNT = 200;

  private final String ours;
  private final String zebras;

  Question(String ours, String zebras) {
    this.ours = ours;
    this.zebras = zebras;
  }

  /** The same seed gives both sides the same words. */
  String ask(Random random, boolean ofZebra) {
    String first = Generator.word(random);
    return (ofZebra ? zebras : ours)
        .formatted(first, Generator.word(random), first.substring(0, 4));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
