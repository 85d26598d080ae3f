package picaterm.cli.call;

import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.settings.SettingLines.Entry;
import picaterm.text.Message;

/**
 * What a value of the settings file means. Quotation marks around it and a comment after it are no
 * part of it, so {@code "~/Archiv #2" # alt} is the folder {@code Archiv #2} at home.
 */
public final class SettingValues {
  private static final String COMMENT = "(?:\\h*+[#;].*)?";
  private static final Pattern QUOTED =
      Pattern.compile("[\"„“]([^\"„“”]*+)[\"“”]" + COMMENT + "|['‚‘]([^'‚‘’]*+)['‘’]" + COMMENT);
  private static final Pattern HOME = Pattern.compile("(?:~|\\$HOME|\\$\\{HOME})(?=/|$)");
  private static final Pattern NO_PATH = Pattern.compile("[\"„“'‚‘]|\\$[{A-Z]");

  private SettingValues() {}

  /** Without quotation marks and comment. A name may hold a semicolon after a blank. */
  public static Entry bare(Entry entry) {
    Matcher quoted = QUOTED.matcher(entry.value());
    String start = entry.name().equalsIgnoreCase(Setting.INSTITUTION.name()) ? "#" : "[#;]";
    String value =
        quoted.matches()
            ? quoted.group(quoted.group(1) == null ? 2 : 1)
            : entry.value().replaceFirst("(?:^|(?<!\\h)\\h++)" + start + ".*", "");
    return new Entry(entry.file(), entry.line(), entry.section(), entry.name(), value);
  }

  /**
   * The value of a setting as it was written. A catalogue that lies in a folder of the literal
   * name, with quotation marks or comment, is still opened there, with a warning.
   */
  static String of(Setting setting, Entry written, Environment environment, Console console) {
    String value = bare(written).value();
    String meant = atHome(value, environment);
    String literal =
        written.value().startsWith("~/") ? atHome(written.value(), environment) : written.value();
    if (setting == Setting.CATALOG
        && !literal.equals(meant)
        && Files.isDirectory(environment.path(literal))
        && !Files.exists(environment.path(meant))) {
      console.warn(written.fault(Message.of("cli.literal-folder", literal, meant)).reason());
      return literal;
    }
    boolean wasQuoted = QUOTED.matcher(written.value()).matches();
    if (setting != Setting.INSTITUTION
        && NO_PATH.matcher(meant).lookingAt()
        && (!wasQuoted || meant.startsWith("$"))) {
      throw written.fault(Message.of("cli.unclear-value", value));
    }
    return meant;
  }

  private static String atHome(String value, Environment environment) {
    Matcher home = HOME.matcher(value);
    return home.lookingAt() ? environment.home() + value.substring(home.end()) : value;
  }
}
