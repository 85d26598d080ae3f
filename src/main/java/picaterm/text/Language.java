package picaterm.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;

/**
 * The languages of the screen.
 *
 * <p>In a bundle entry only {@code {0}} to {@code {9}} are special. {@code MessageFormat} is not
 * used because lone braces and apostrophes are everyday PICA3. An entry {@code KEY.one} replaces
 * {@code KEY} when the first argument is 1.
 */
public enum Language {
  GERMAN("de"),
  ENGLISH("en");

  private final String code;

  Language(String code) {
    this.code = code;
  }

  public static Optional<Language> ofCode(String code) {
    return Arrays.stream(values()).filter(each -> each.code.equalsIgnoreCase(code)).findFirst();
  }

  /** The ISO 639-1 code. */
  public String code() {
    return code;
  }

  public String say(String key, Object... arguments) {
    return say(Message.of(key, arguments));
  }

  public String say(Message message) {
    String template = template(message);
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', open + 1)) {
      int index = template.startsWith("}", open + 2) ? template.charAt(open + 1) - '0' : -1;
      if (index >= 0 && index <= 9 && index < message.arguments().size()) {
        Object argument = message.arguments().get(index);
        text.append(template, done, open)
            .append(argument instanceof Message inner ? say(inner) : argument.toString());
        done = open + "{0}".length();
      }
    }
    return done == 0 ? template : text.append(template, done, template.length()).toString();
  }

  private String template(Message message) {
    int dot = message.key().indexOf('.');
    ResourceBundle bundle =
        ResourceBundle.getBundle(
            "picaterm." + message.key().substring(0, dot) + ".messages",
            this == GERMAN ? Locale.GERMAN : Locale.ENGLISH);
    String entry = message.key().substring(dot + 1);
    boolean one =
        !message.arguments().isEmpty()
            && message.arguments().get(0) instanceof Number number
            && number.longValue() == 1;
    return bundle.getString(one && bundle.containsKey(entry + ".one") ? entry + ".one" : entry);
  }
}
