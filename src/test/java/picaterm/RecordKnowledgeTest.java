package picaterm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What tags and record types mean is said in {@code record}; other packages ask there. */
class RecordKnowledgeTest {
  private static final Path SOURCES = Path.of("src/main/java/picaterm");

  /** A text block, a string, a character or a comment. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++'|//[^\\n]*|/\\*.*?\\*/");

  /** A tag, or the start of a pattern for some: 021A, 036[DF], 001., 02[89], 0(2[89]|30)R. */
  private static final Pattern TAG =
      Pattern.compile(
          "(?<![\\w\\\\.\\[-])(?:[012]\\d\\d(?:[A-Z@]|\\[\\^?[A-Z@]|\\.(?=[|\")]))"
              + "|[012]\\d(?:\\[[\\d-]+]|\\\\\\\\d)[A-Z@.\\[]|0\\(\\d[\\d\\[])");

  /** A record type taken apart, or an authority record's type spelled out. */
  private static final Pattern TYPE_TEST =
      Pattern.compile(
          "(?:\\.type\\(\\)|[rR]ecordType|\\.code\\(\\))\\s*"
              + "\\.(?:matches|startsWith|regionMatches|charAt|substring)\\([\"\\d]"
              + "|\\btype\\s*\\.(?:matches|startsWith)\\(\""
              + "|\"T(?:[bfgnpsu]\\d?|\\[[a-z]+]|\\.\\.e)?\"");

  /**
   * The tags that stay are no statement about meaning. DownloadReader and TextReader recognise a
   * line of text by its first word, in patterns that list PICA3 numbers and tags side by side.
   * Pica3Record owns the tag under which it keeps unread lines. FormerTags describes what earlier
   * releases stored, which no profile may change. RecordSize measures the width of any tag.
   */
  @Test
  void tagsOutsideRecordAreTheException() throws IOException {
    List<String> found = new ArrayList<>();
    for (Path file : sourcesOutsideRecord()) {
      tags(Files.readString(file)).forEach(tag -> found.add(file.getFileName() + ": " + tag));
    }
    assertThat(found).as("name the field in record.internal").hasSizeBetween(1, 25);
  }

  @Test
  void onlyRecordTypeTakesARecordTypeApart() throws IOException {
    List<String> found = new ArrayList<>();
    for (Path file : sourcesOutsideRecord()) {
      typeTests(Files.readString(file))
          .forEach(test -> found.add(file.getFileName() + ": " + test));
    }
    assertThat(found).as("ask RecordType").isEmpty();
  }

  @Test
  void tagsAreFoundInsideStringsAndPatternsButNotInComments() {
    String source =
        """
        f("021A", '"', "x 003@ $0", "001.|036[DF]|02[89][A-Y]", "0(2[289]|30)R"); // "028A"
        /* "029A" */ g("4000", "127.0.0.1", "1[0135][01]", 256L);
        """;
    assertThat(tags(source)).containsExactly("021A", "003@", "001.", "036[D", "02[89][", "0(2[");
  }

  @Test
  void testsOfATypeAreFoundButNotInComments() {
    String source =
        """
        record.type().matches(".[bd].*"); type.startsWith("Q"); f("Tp"); // "Tu"
        """;
    assertThat(typeTests(source)).hasSize(3);
  }

  private static List<String> tags(String source) {
    return matches(TOKEN, source).stream()
        .filter(token -> token.startsWith("\""))
        .flatMap(text -> matches(TAG, text).stream())
        .toList();
  }

  private static List<String> typeTests(String source) {
    String code =
        TOKEN.matcher(source).replaceAll(token -> token.group().startsWith("/") ? "" : "$0");
    return matches(TYPE_TEST, code);
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }

  private static List<Path> sourcesOutsideRecord() throws IOException {
    try (Stream<Path> files = Files.walk(SOURCES)) {
      return files
          .filter(file -> file.toString().endsWith(".java"))
          .filter(file -> !file.startsWith(SOURCES.resolve("record")))
          .toList();
    }
  }
}
