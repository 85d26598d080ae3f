package picaterm.search.order;

import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import java.text.Normalizer;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import picaterm.search.term.Folding;
import picaterm.text.Unicode;

/**
 * Turns text into bytes that compare in German order, word by word: ä as a, numbers by their value
 * and before letters, accents only where all else is equal. Latin letters stand for themselves once
 * they are folded; other scripts follow in the order of ICU's collator. No byte is 0.
 *
 * <p>For one thread. Each key is valid until the next is made.
 */
final class Collation {
  /** Only so many characters count. */
  private static final int LONGEST = 120;

  private static final int BREVE = 0x306;

  // The marks between the parts of a key, in their order.
  private static final byte ACCENTS = 1;
  private static final byte END_OF_SURNAME = 2;
  private static final byte END_OF_WORD = 3;
  private static final byte FRACTION = 4;
  private static final byte NUMBER = 5;
  private static final byte OTHER_SCRIPT = 0x7D;
  private static final byte NEXT_LETTER = 0x7E;

  private static final byte END_OF_WEIGHTS = 1;
  private static final byte NO_GAP = Byte.MAX_VALUE;

  private final BytesRefBuilder key = new BytesRefBuilder();
  private final BytesRefBuilder accents = new BytesRefBuilder();
  private byte gap;

  /** {@code A 2} precedes {@code A 10}, and {@code 830.9} precedes {@code 830.12}. */
  BytesRef words(String text) {
    return key(text, /* name= */ false, /* decimal= */ false);
  }

  /** The surname ends at the first comma: {@code Amsel, Ida} precedes {@code Amsel-Fink, Anna}. */
  BytesRef name(String text) {
    return key(text, /* name= */ true, /* decimal= */ false);
  }

  /** Digits after a point are a fraction: {@code 830.12} precedes {@code 830.9}. */
  BytesRef decimal(String text) {
    return key(text, /* name= */ false, /* decimal= */ true);
  }

  private BytesRef key(String whole, boolean name, boolean decimal) {
    String text = decomposed(whole);
    int comma = name ? text.indexOf(',') : -1;
    key.clear();
    key.grow(2 * Math.min(text.length(), LONGEST));
    accents.clear();
    gap = NO_GAP;
    for (int i = 0; i < text.length() && i < LONGEST; ) {
      int c = text.codePointAt(i);
      int next = i + Character.charCount(c);
      int lower = c | ('a' - 'A');
      if (lower >= 'a' && lower <= 'z') {
        add((byte) lower);
      } else if (Character.isDigit(c)) {
        next = number(text, i, decimal);
      } else if (c >= 0x80 && Folding.isIgnored(c)) {
        accent(c);
      } else if (c < 0x80 || c == 'ʼ' || !Character.isLetter(c)) {
        gap = (byte) Math.min(gap, i == comma ? END_OF_SURNAME : END_OF_WORD);
      } else {
        next = letters(text, i);
      }
      i = next;
    }
    if (key.length() > 0 && accents.length() > 0) {
      key.append(ACCENTS);
      key.append(accents);
    }
    return key.get();
  }

  private static String decomposed(String text) {
    return Unicode.isPlainlyDecomposed(text)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFKD);
  }

  private void add(byte part) {
    if (gap != NO_GAP && key.length() > 0) {
      key.append(gap);
    }
    gap = NO_GAP;
    key.append(part);
  }

  /** The earlier an accent stands, the later its word. */
  private void accent(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      accents.append((byte) Math.max(1, 0xFF - key.length()));
      accents.append((byte) (0x80 | c));
    }
  }

  /** A number is its count of digits, then the digits. Returns where it ends. */
  private int number(String text, int start, boolean decimal) {
    int end = endOfDigits(text, start);
    int first = start;
    while (first < end - 1 && Character.digit(text.charAt(first), 10) == 0) {
      first++;
    }
    add(NUMBER);
    key.append((byte) Math.max(1, Math.min(end - first, LONGEST)));
    digits(text, first, end);
    for (boolean point = true; decimal && isFraction(text, end); point = false) {
      if (point) {
        key.append(FRACTION);
      }
      first = end + 1;
      end = endOfDigits(text, first);
      digits(text, first, end);
    }
    return Math.max(end, text.offsetByCodePoints(start, 1));
  }

  private static boolean isFraction(String text, int index) {
    return index + 1 < text.length()
        && (text.charAt(index) == '.' || text.charAt(index) == ',')
        && Character.isDigit(text.charAt(index + 1));
  }

  private static int endOfDigits(String text, int start) {
    int end = start;
    while (end < text.length() && Character.isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private void digits(String text, int start, int end) {
    for (int i = start; i < end && i < start + LONGEST; i++) {
      key.append((byte) ('0' + Character.digit(text.charAt(i), 10)));
    }
  }

  /** One Latin letter such as ł, or a word of another script. Returns where it ends. */
  private int letters(String text, int start) {
    int end = text.offsetByCodePoints(start, 1);
    String plain = Folding.fold(text.substring(start, end));
    if (plain.chars().allMatch(c -> c >= 'a' && c <= 'z')) {
      plain.chars().forEach(c -> add((byte) c));
      accents.append((byte) Math.max(1, 0xFF - key.length()));
      return end;
    }
    boolean latin = isLatin(text.codePointAt(start));
    if (latin) {
      add(letterBefore(plain));
    }
    while (!latin
        && end < Math.min(text.length(), LONGEST)
        && continuesWord(text.codePointAt(end))) {
      end = text.offsetByCodePoints(end, 1);
    }
    add(latin ? NEXT_LETTER : OTHER_SCRIPT);
    String word = text.substring(start, end);
    // Cyrillic й is a letter of its own, which folding would take for и.
    boolean breve = word.indexOf(BREVE) >= 0;
    byte[] collated = Icu.GERMAN.getCollationKey(breve ? word : Folding.fold(word)).toByteArray();
    // ICU ends its key with a 0. Our own end is the next lowest byte, which no weight has.
    key.append(collated, 0, collated.length - 1);
    key.append(END_OF_WEIGHTS);
    return end;
  }

  /** A Latin letter without a plain form follows the one that ICU puts before it: ə follows e. */
  private static byte letterBefore(String letter) {
    char before = 'z';
    while (before > 'a' && Icu.GERMAN.compare(String.valueOf(before), letter) > 0) {
      before--;
    }
    return (byte) before;
  }

  private static boolean isLatin(int c) {
    return Character.UnicodeScript.of(c) == Character.UnicodeScript.LATIN;
  }

  private static boolean continuesWord(int c) {
    int type = Character.getType(c);
    return c >= 0x80
        && !isLatin(c)
        && (Character.isLetter(c)
            || Folding.isIgnored(c)
            || type == Character.NON_SPACING_MARK
            || type == Character.COMBINING_SPACING_MARK);
  }

  /** Loaded with the first word that is not in Latin letters. */
  private static final class Icu {
    static final Collator GERMAN = german();

    private static Collator german() {
      Collator collator = Collator.getInstance(ULocale.GERMAN);
      collator.setStrength(Collator.PRIMARY);
      return collator.freeze();
    }
  }
}
