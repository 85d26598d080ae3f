package picaterm.cli.call;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Clock;
import java.util.Optional;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Severity;
import picaterm.text.Unicode;
import picaterm.text.internal.UnstoppableJob;

/** Text on stdout and stderr: UTF-8 whatever the locale, and nothing that a terminal would obey. */
public final class Console {
  public static final String STDOUT = "stdout";

  /** How the keys of the jobs begin that only say for whom the user waits. */
  private static final String WAITING = "catalog.waiting-for-";

  private final Writer out;
  private final PrintWriter err;
  private final ProgressBar bar;
  private final boolean showsProgress;
  private Progress listing = Progress.NONE;
  private Optional<Message> toldWait = Optional.empty();
  private Language language = Language.GERMAN;

  public Console(Environment environment) {
    this(environment.out(), environment.err(), environment.errIsTerminal(), environment.clock());
  }

  public Console(OutputStream stdout, OutputStream stderr, boolean showsProgress, Clock clock) {
    out = new BufferedWriter(new OutputStreamWriter(stdout, UTF_8));
    err = new PrintWriter(stderr, false, UTF_8);
    bar = new ProgressBar(err, clock);
    this.showsProgress = showsProgress;
  }

  public void speak(Language newLanguage) {
    language = newLanguage;
  }

  public String say(Message message) {
    return language.say(message);
  }

  /** A line on stdout, its cells separated by tabs. It may wait for {@link #flush}. */
  public void print(String... cells) {
    bar.clear();
    try {
      for (int i = 0; i < cells.length; i++) {
        out.append(i == 0 ? "" : "\t").append(Unicode.printable(cells[i]));
      }
      out.append('\n');
    } catch (IOException e) {
      throw ClosedPipe.orRefusal(STDOUT, e);
    }
  }

  public void flush() {
    bar.clear();
    try {
      out.flush();
    } catch (IOException e) {
      throw ClosedPipe.orRefusal(STDOUT, e);
    }
  }

  /** A line on stderr. */
  public void tell(String line) {
    toldWait = Optional.empty();
    bar.clear();
    err.append(Unicode.printable(line)).append('\n').flush();
  }

  /** Part of a line on stderr, which a later {@link #tell} ends. */
  public void tellPart(String text) {
    bar.clear();
    err.append(Unicode.printable(text));
  }

  public void tell(Message message) {
    tell(say(message));
  }

  public void warn(Message message) {
    tell(Severity.WARNING.label(message));
  }

  public void error(Message message) {
    tell(Severity.ERROR.label(message));
  }

  /** Names who else hears of a job's progress, and may stop it. */
  public void alsoReportTo(Progress newListing) {
    listing = newListing;
  }

  /**
   * A bar on stderr if that is a terminal. The next text wipes it. Without a terminal, only a wait
   * for someone else is told, in one line.
   */
  public Progress progress() {
    return (reported, done, total) -> {
      listing.report(reported, done, total);
      Message job = UnstoppableJob.unmarked(reported);
      if (showsProgress) {
        bar.show(() -> say(job), done, total);
      } else if (job.key().startsWith(WAITING) && !toldWait.equals(Optional.of(job))) {
        tell(job);
        toldWait = Optional.of(job);
      }
    };
  }
}
