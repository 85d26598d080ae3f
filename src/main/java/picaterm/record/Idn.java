package picaterm.record;

import java.util.Locale;
import picaterm.text.internal.Digits;
import picaterm.text.internal.Internal;

/**
 * The rules of record numbers (IDN, PPN) and copy numbers (EPN): digits and a mod-11 check
 * character. The numbers themselves stay strings, because imported ones need not obey the rules.
 */
public final class Idn {
  private Idn() {}

  /** The digits followed by their check character. */
  public static String complete(String digits) {
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      sum += (digits.charAt(digits.length() - 1 - i) - '0') * (i + 2);
    }
    int check = (11 - sum % 11) % 11;
    return digits + (check == 10 ? "X" : Integer.toString(check));
  }

  /** Whether the text is eight or nine digits and their check character, in either case. */
  public static boolean isValid(String text) {
    String idn = canonical(text);
    int digits = idn.length() - 1;
    return (digits == 8 || digits == 9)
        && Digits.standAt(idn, 0, digits)
        && complete(idn.substring(0, digits)).equals(idn);
  }

  /** The form under which a number is looked up: no blanks around it, and a capital X. */
  public static String canonical(String text) {
    return text.strip().toUpperCase(Locale.ROOT);
  }

  /** Whether it is of the range that picaterm gives out: ten characters that begin with 9. */
  @Internal
  public static boolean isOwn(String number) {
    return number.length() == 10 && number.charAt(0) == '9';
  }
}
