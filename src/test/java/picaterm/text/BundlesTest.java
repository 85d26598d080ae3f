package picaterm.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BundlesTest {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");

  @Test
  void bothLanguagesHaveTheSameEntriesAndPlaceholders() throws IOException {
    assertThat(placeholders("en")).isEqualTo(placeholders("de"));
  }

  @Test
  void everyKeyInTheSourceHasAnEntry() throws IOException {
    Pattern use = Pattern.compile("(?:Message\\.of|new Refusal|say)\\(\\s*\"([\\w.-]+)\"\\s*[,)]");
    Set<String> used =
        use.matcher(source()).results().map(each -> each.group(1)).collect(Collectors.toSet());
    assertThat(used).isNotEmpty().isSubsetOf(placeholders("de").keySet());
  }

  @Test
  void argumentsStayTextAndMayBeMessages() {
    assertThat(Language.GERMAN.say(Severity.ERROR.label(Message.verbatim("$1 \\ {0}"))))
        .isEqualTo("Fehler: $1 \\ {0}");
  }

  private static String source() throws IOException {
    StringBuilder source = new StringBuilder();
    for (Path file : files("src/main/java", ".java")) {
      source.append(Files.readString(file));
    }
    return source.toString();
  }

  private static Map<String, Set<String>> placeholders(String language) throws IOException {
    Map<String, Set<String>> entries = new HashMap<>();
    for (Path file : files("src/main/resources", "messages_" + language + ".properties")) {
      Properties bundle = new Properties();
      try (Reader reader = Files.newBufferedReader(file)) {
        bundle.load(reader);
      }
      for (String key : bundle.stringPropertyNames()) {
        entries.put(
            file.getParent().getFileName() + "." + key,
            new HashSet<>(
                PLACEHOLDER
                    .matcher(bundle.getProperty(key))
                    .results()
                    .map(MatchResult::group)
                    .toList()));
      }
    }
    return entries;
  }

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of(folder))) {
      return all.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }
}
