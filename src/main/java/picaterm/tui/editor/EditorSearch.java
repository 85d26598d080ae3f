package picaterm.tui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import picaterm.text.Line;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.text.Unicode;
import picaterm.tui.config.Action;
import picaterm.tui.screen.InputScreen;
import picaterm.tui.screen.ScreenController;

/**
 * Find and replace in a draft. Finding ignores case and replacing does not; both skip expansions.
 */
final class EditorSearch {
  private final ScreenController controller;
  private final EditorLines lines;
  private final EditorText text;
  private final Function<String, Line> styling;
  private String wanted = "";

  EditorSearch(
      ScreenController controller,
      EditorLines lines,
      EditorText text,
      Function<String, Line> styling) {
    this.controller = controller;
    this.lines = lines;
    this.text = text;
    this.styling = styling;
  }

  boolean perform(Action action) {
    if (action == Action.FIND_NEXT && !wanted.isEmpty()) {
      findNext();
    } else if (action == Action.FIND || action == Action.FIND_NEXT) {
      askWhat("tui.find", this::findNext);
    } else if (action == Action.REPLACE) {
      askWhat(
          "tui.replace",
          () ->
              controller.open(
                  new InputScreen(
                      controller,
                      controller.language().say("tui.replace-by", wanted),
                      "",
                      this::replaceAll)));
    } else {
      return false;
    }
    return true;
  }

  private void askWhat(String prompt, Runnable then) {
    controller.open(
        new InputScreen(
            controller,
            controller.language().say(prompt),
            wanted,
            typed -> {
              wanted = Unicode.nfc(typed);
              if (!wanted.isEmpty()) {
                then.run();
              }
            }));
  }

  /** Selects the next place after the cursor, going on from the top at the end. */
  private void findNext() {
    TextPosition from = text.cursor();
    Pattern pattern = pattern(Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    for (int i = 0; i <= lines.count(); i++) {
      int line = (from.line() + i) % lines.count();
      for (MatchResult match : matches(pattern, lines.get(line))) {
        if (i > 0 || match.start() >= from.offset()) {
          text.unselect();
          text.moveTo(new TextPosition(line, match.start()), false);
          text.select(() -> text.moveTo(new TextPosition(line, match.end()), true));
          return;
        }
      }
    }
    controller.tell(Severity.WARNING, notFound(pattern));
  }

  private Message notFound(Pattern pattern) {
    return pattern.matcher(lines.text()).find()
        ? Message.of("tui.only-in-links", wanted)
        : Message.of("tui.not-found", wanted);
  }

  /**
   * Replaces all matches as one undo step. Digits that are only part of a link's IDN are not
   * replaced.
   */
  private void replaceAll(String replacement) {
    Pattern pattern = pattern(0);
    List<String> changed = new ArrayList<>();
    int count = 0;
    for (int i = 0; i < lines.count(); i++) {
      Line line = styling.apply(lines.get(i));
      List<MatchResult> matches =
          matches(pattern, lines.get(i)).stream()
              .filter(match -> !line.cutsLink(match.start(), match.end()))
              .toList();
      changed.add(replaced(line, matches, replacement));
      count += matches.size();
    }
    text.setText(String.join("\n", changed));
    controller.tell(
        count == 0 ? Severity.WARNING : Severity.INFO,
        count == 0 ? notFound(pattern) : Message.of("tui.replaced", count));
  }

  /** A link that gets another IDN loses its expansion. */
  private static String replaced(Line line, List<MatchResult> matches, String replacement) {
    StringBuilder text = new StringBuilder(line.text());
    List<ProtectedSpan> linkSpans = ProtectedSpan.of(line);
    for (int m = matches.size() - 1; m >= 0; m--) {
      MatchResult match = matches.get(m);
      linkSpans.stream()
          .filter(
              linkSpan -> match.start() < linkSpan.idnEnd() && match.end() > linkSpan.idnStart())
          .findFirst()
          .ifPresent(linkSpan -> text.delete(linkSpan.expansion(), linkSpan.end()));
      text.replace(match.start(), match.end(), replacement);
    }
    return text.toString();
  }

  /** Pasted text may be decomposed. */
  private Pattern pattern(int flags) {
    return Pattern.compile(
        "(?:" + Pattern.quote(wanted) + "|" + Pattern.quote(Unicode.nfd(wanted)) + ")(?!\\p{M})",
        flags);
  }

  private List<MatchResult> matches(Pattern pattern, String line) {
    return pattern
        .matcher(line)
        .results()
        .filter(
            match ->
                ProtectedSpan.of(styling.apply(line)).stream()
                    .noneMatch(
                        linkSpan ->
                            match.end() > linkSpan.expansion() && match.start() < linkSpan.end()))
        .toList();
  }
}
