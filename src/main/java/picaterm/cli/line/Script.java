package picaterm.cli.line;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picaterm.cli.call.Console;
import picaterm.exchange.TextInput;
import picaterm.exchange.TextLine;
import picaterm.record.Diagnostic;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.SizeLimits;
import picaterm.workstation.view.Editing;

/**
 * Commands from a file or pipe. It never reads ahead, so a program may wait for each reply. A text
 * that is not saved is echoed on stderr, since a pipe cannot be read again.
 */
public final class Script implements LineModeInput {
  private final String name;
  private final TextInput input;
  private final Console console;
  private final boolean keepGoing;
  private @Nullable TextLine unread;
  private @Nullable ScriptText lastText;
  private @Nullable Function<String, Optional<String>> hiddenInput;
  private int commandLine;
  private boolean lastFailed;
  private boolean guessTold;
  private int linesRead;
  private long lastCommandLine = Long.MAX_VALUE;

  public Script(String name, TextInput input, Console console, boolean keepGoing) {
    this.name = name;
    this.input = input;
    this.console = console;
    this.keepGoing = keepGoing;
  }

  public static Script of(String commands, Console console) {
    return new Script(
        commands,
        new TextInput(
            commands,
            new ByteArrayInputStream(commands.getBytes(StandardCharsets.UTF_8)),
            Optional.empty()),
        console,
        false);
  }

  /** Later lines are read only as the text or answer that a command waits for. */
  public void takeCommandsUpTo(long line) {
    lastCommandLine = line;
  }

  @Override
  public Optional<String> command() {
    if (linesRead >= lastCommandLine) {
      return Optional.empty();
    }
    TextLine line = nextFilled();
    if (lastFailed && line != null && LineModeInput.yesOrNo(line.text()).isPresent()) {
      // Skips a j or n that was meant for a question which the failed command never asked.
      line = nextFilled();
    }
    lastFailed = false;
    if (line == null) {
      return Optional.empty();
    }
    if (line.fault().isPresent()) {
      throw new Refusal(place(line.fault().get()), null);
    }
    commandLine = line.number();
    return Optional.of(line.text());
  }

  @Override
  public Optional<String> text(Editing draft) {
    ScriptText text = new ScriptText(console, SizeLimits.ofDraft(draft.text()));
    if (!readText(text)) {
      text.giveBack();
      return Optional.empty();
    }
    lastText = text;
    return Optional.of(text.withoutComments());
  }

  /** A series ends at a dot with no text before it, at a command, or with the input. */
  @Override
  public boolean continuesSeries() {
    TextLine line = nextFilled();
    if (line == null || LineModeInput.bare(line.text()).equals(END_OF_TEXT)) {
      return false;
    }
    unread = line;
    return !LineModeInput.bare(line.text())
        .matches("(?is)(?!SET:|Eingabe:|E\\d{3} )[\\p{L}\\\\].*");
  }

  /** The further texts are given back, so that their lines are not run as commands. */
  @Override
  public boolean endsSeriesUnsaved() {
    while (continuesSeries()) {
      editorStayedShut();
    }
    return false;
  }

  @Override
  public Optional<Boolean> answer() {
    Optional<Boolean> answer = nextAnswer();
    if (answer.isEmpty()) {
      console.error(Message.of("cli.no-answer"));
    }
    return answer;
  }

  @Override
  public Optional<Boolean> answerToOffer() {
    return nextAnswer().or(() -> Optional.of(false));
  }

  /** Where a person is typing, passwords are asked for by this, which takes the prompt. */
  public void askSecretsBy(Function<String, Optional<String>> asking) {
    hiddenInput = asking;
  }

  /** It is the next line as it stands, even if that looks like a comment. */
  @Override
  public Optional<String> secret(String prompt) {
    if (hiddenInput != null) {
      return hiddenInput.apply(prompt);
    }
    console.print(prompt);
    console.flush();
    TextLine line = next(overlong -> {});
    if (line == null) {
      console.error(Message.of("cli.no-password"));
      return Optional.empty();
    }
    return Optional.of(line.text());
  }

  @Override
  public boolean hasSecretsInline() {
    return hiddenInput == null;
  }

  /** A line that is no answer is left to be read again. */
  private Optional<Boolean> nextAnswer() {
    TextLine line = nextFilled();
    Optional<Boolean> answer = line == null ? Optional.empty() : LineModeInput.yesOrNo(line.text());
    if (answer.isEmpty()) {
      unread = line;
    }
    return answer;
  }

  @Override
  public boolean retries(String refusedText) {
    if (lastText != null) {
      lastText.giveBack();
    }
    return false;
  }

  @Override
  public boolean goesOnAfterFailure() {
    lastFailed = true;
    console.tell(
        keepGoing
            ? Message.of("cli.failed-at", name, commandLine)
            : Message.of("cli.stopped-at", name, commandLine));
    return keepGoing;
  }

  @Override
  public void editorStayedShut() {
    ScriptText text = new ScriptText(console, SizeLimits.RECORD);
    readText(text);
    text.giveBack();
  }

  /** Reads up to the closing dot; false, and the reason told, if the text is not to be saved. */
  private boolean readText(ScriptText text) {
    boolean whole = true;
    try {
      for (TextLine line = nextOf(text); line != null; line = nextOf(text)) {
        if (line.text().length() > SizeLimits.CHARACTERS) {
          console.tell("");
        } else if (LineModeInput.bare(line.text()).equals(END_OF_TEXT)) {
          return whole && !text.isRefused();
        } else {
          refuseIfOver(text, line.text().length(), line.number());
          text.add(line.text());
          if (line.fault().isPresent() && !text.isRefused()) {
            whole = false;
            console.error(place(line.fault().get()));
          }
        }
      }
    } catch (Refusal brokenOff) {
      text.giveBack();
      throw brokenOff;
    }
    console.error(Message.of("cli.no-dot"));
    return false;
  }

  /** A line that is too long to be held is echoed here, all but its end. */
  private @Nullable TextLine nextOf(ScriptText text) {
    return next(
        piece -> {
          refuseIfOver(text, Integer.MAX_VALUE, linesRead + 1);
          console.tellPart(piece);
        });
  }

  private void refuseIfOver(ScriptText text, int lineLength, int line) {
    text.exceededBy(lineLength)
        .ifPresent(
            limit -> {
              console.error(place(Diagnostic.error(line, 1, limit)));
              text.refuse();
            });
  }

  private Message place(Diagnostic fault) {
    return Message.of("cli.in-script", name, fault.line(), fault.column(), fault.message());
  }

  private @Nullable TextLine nextFilled() {
    TextLine line;
    do {
      line = next(overlong -> {});
    } while (line != null
        && (LineModeInput.bare(line.text()).isEmpty() || LineModeInput.isComment(line.text())));
    return line;
  }

  private @Nullable TextLine next(Consumer<String> overlong) {
    TextLine line = unread == null ? input.nextLine(overlong) : unread;
    if (input.isGuessed() && !guessTold) {
      guessTold = true;
      console.warn(Message.of("settings.guessed-encoding", name));
    }
    unread = null;
    linesRead = line == null ? linesRead : line.number();
    return line;
  }
}
