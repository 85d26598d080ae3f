package picaterm.cli.line;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.History;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.reader.impl.history.DefaultHistory;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import picaterm.cli.call.Console;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.SizeLimits;
import picaterm.workstation.Workstation;
import picaterm.workstation.command.CommandChain;
import picaterm.workstation.view.Editing;

/**
 * A person at a terminal, with history and completion and no drawing, which suits screen readers. A
 * draft is shown with line numbers, and {@code =}, {@code =3} or {@code =1-4} take its lines over.
 */
public final class Prompt implements LineModeInput, AutoCloseable {
  private static final Pattern TAKE_OVER =
      Pattern.compile("=\\s*(?:([0-9]{1,6})(?:-([0-9]{1,6}))?)?");

  private final Terminal terminal;
  private final Console console;
  private final LineReader commands;
  private final Deque<String> pasted = new ArrayDeque<>();

  Prompt(Terminal terminal, Workstation workstation, Console console, Path history) {
    this.terminal = terminal;
    this.console = console;
    terminal.handle(Terminal.Signal.INT, signal -> workstation.interrupt());
    commands =
        reader()
            .variable(LineReader.HISTORY_FILE, history)
            .history(
                new DefaultHistory() {
                  @Override
                  public void add(Instant time, String line) {
                    if (!CommandChain.holdsPassword(line)) {
                      super.add(time, line);
                    }
                  }
                })
            .option(LineReader.Option.HISTORY_TIMESTAMPED, false)
            .option(LineReader.Option.CASE_INSENSITIVE, true)
            .completer(
                (reader, line, candidates) ->
                    workstation
                        .complete(line.line().substring(0, line.cursor()))
                        .forEach(
                            word ->
                                candidates.add(
                                    new Candidate(
                                        word,
                                        word,
                                        null,
                                        null,
                                        null,
                                        null,
                                        true,
                                        candidates.size()))))
            .build();
    console.tell(Message.of("cli.prompt-welcome", workstation.catalogName()));
  }

  public static Prompt open(Workstation workstation, Console console, Path history) {
    try {
      Terminal terminal = TerminalBuilder.builder().system(true).dumb(true).encoding(UTF_8).build();
      return new Prompt(terminal, workstation, console, history);
    } catch (IOException e) {
      throw Refusal.ofFile("terminal", e);
    }
  }

  @Override
  public Optional<String> command() {
    while (true) {
      try {
        String line = read(commands, "pica> ");
        if (!line.isBlank() && !LineModeInput.isComment(line)) {
          return Optional.of(line);
        }
      } catch (UserInterruptException e) {
        pasted.clear();
      } catch (EndOfFileException e) {
        return Optional.empty();
      }
    }
  }

  @Override
  public Optional<String> text(Editing draft) {
    List<String> shown = draft.text().lines().toList();
    LineReader editor = reader().build();
    console.print(draft.caption());
    for (int i = 0; i < shown.size(); i++) {
      console.print("%3s  %s".formatted(i + 1, shown.get(i)));
    }
    console.say(Message.of("cli.prompt-editing")).lines().forEach(console::print);
    console.flush();
    List<String> lines = new ArrayList<>();
    SizeLimits limits = SizeLimits.ofDraft(draft.text());
    long length = 0;
    try {
      while (true) {
        if (pasted.isEmpty()) {
          offer(shown, lines.size(), editor);
        }
        String line = read(editor, "%3s> ".formatted(lines.size() + 1));
        if (line.strip().equals(END_OF_TEXT)) {
          break;
        }
        List<String> meant = meaning(line, shown);
        length += meant.stream().mapToLong(String::length).sum();
        Optional<Message> excess = limits.exceededBy((long) lines.size() + meant.size(), length);
        if (excess.isPresent()) {
          console.error(Message.of("cli.text-too-large", lines.size() + 1, excess.get()));
          passOverText(editor);
          return text(lines.isEmpty() ? draft : draft.withText(String.join("\n", lines)));
        }
        lines.addAll(meant);
      }
    } catch (UserInterruptException | EndOfFileException e) {
      lines.clear();
    }
    if (lines.isEmpty()) {
      console.tell(Message.of("cli.nothing-saved"));
      return Optional.empty();
    }
    return Optional.of(String.join("\n", lines));
  }

  /** Drops the rest of a paste, so that a record's lines are not run as commands. */
  private void passOverText(LineReader editor) {
    String line;
    do {
      line = read(editor, "   > ");
    } while (!line.strip().equals(END_OF_TEXT));
    pasted.clear();
  }

  /** Arrow up fetches the draft's line of this number first, then those before it. */
  private static void offer(List<String> shown, int line, LineReader editor) {
    List<String> ordered = new ArrayList<>(shown);
    Collections.rotate(ordered, -Math.min(line + 1, shown.size()));
    History history = new DefaultHistory(editor);
    ordered.forEach(history::add);
    ((LineReaderImpl) editor).setHistory(history);
  }

  private List<String> meaning(String line, List<String> shown) {
    Matcher range = TAKE_OVER.matcher(line.strip());
    if (!range.matches()) {
      return LineModeInput.isComment(line) ? List.of() : List.of(line);
    }
    if (range.group(1) == null) {
      return shown;
    }
    int first = Integer.parseInt(range.group(1));
    int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
    if (first < 1 || first > last || last > shown.size()) {
      console.error(Message.of("cli.no-such-lines", shown.size()));
      return List.of();
    }
    return shown.subList(first - 1, last);
  }

  @Override
  public Optional<Boolean> answer() {
    LineReader answers = reader().build();
    try {
      Optional<Boolean> answer = Optional.empty();
      while (answer.isEmpty()) {
        answer =
            LineModeInput.yesOrNo(
                read(answers, console.say(Message.of("cli.prompt-answer")) + "> "));
      }
      return answer;
    } catch (UserInterruptException | EndOfFileException e) {
      return Optional.of(false);
    }
  }

  @Override
  public Optional<String> secret(String prompt) {
    try {
      return Optional.of(
          pasted.isEmpty() ? reader().build().readLine(prompt + " ", '\0') : pasted.remove());
    } catch (UserInterruptException | EndOfFileException e) {
      return Optional.empty();
    }
  }

  @Override
  public boolean retries(String refusedText) {
    return true;
  }

  /** The rest of a paste is dropped, because it counted on the command that failed. */
  @Override
  public boolean goesOnAfterFailure() {
    pasted.clear();
    return true;
  }

  @Override
  public void editorStayedShut() {
    pasted.clear();
  }

  @Override
  public void close() {
    try {
      terminal.close();
    } catch (IOException e) {
      throw Refusal.ofFile("terminal", e);
    }
  }

  /** A paste arrives as one entry of many lines. */
  private String read(LineReader reader, String prompt) {
    if (pasted.isEmpty()) {
      reader.readLine(prompt).lines().forEach(pasted::add);
    }
    return pasted.isEmpty() ? "" : pasted.remove();
  }

  /** Quotes, {@code !} and backslashes are PICA syntax and must reach the workstation as typed. */
  private LineReaderBuilder reader() {
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .parser(new DefaultParser().escapeChars(new char[0]).quoteChars(new char[0]))
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
        .option(LineReader.Option.INSERT_TAB, false);
  }
}
