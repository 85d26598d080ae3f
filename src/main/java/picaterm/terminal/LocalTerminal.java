package picaterm.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * The console in raw mode. JLine only sets the mode and reports resizes; the bytes go past it. The
 * console is restored by {@link #close}, or else when the process ends, as on SIGTERM and SIGHUP.
 */
public final class LocalTerminal implements OpenTerminal {
  private final Terminal terminal;
  private final Attributes original;
  private final InputStream input = new FileInputStream(FileDescriptor.in);
  private final Gate output = new Gate();

  private LocalTerminal(Terminal terminal) {
    this.terminal = terminal;
    original = terminal.getAttributes();
  }

  /** Refuses unless both stdin and stdout are a terminal. */
  public static LocalTerminal open() {
    try {
      LocalTerminal local =
          new LocalTerminal(
              TerminalBuilder.builder()
                  .system(true)
                  .systemOutput(TerminalBuilder.SystemOutput.SysOut)
                  .providers("jni,exec")
                  .ffm(false)
                  .jna(false)
                  .jansi(false)
                  .type("xterm")
                  .dumb(false)
                  .nativeSignals(false)
                  .build());
      Runtime.getRuntime().addShutdownHook(new Thread(local::abandon, "restore terminal"));
      local.terminal.setAttributes(raw(local.original));
      return local;
    } catch (IOException | IllegalStateException e) {
      throw new Refusal(Message.of("terminal.no-terminal"), e);
    }
  }

  private static Attributes raw(Attributes original) {
    Attributes raw = new Attributes(original);
    raw.getLocalFlags().remove(LocalFlag.ICANON);
    raw.getLocalFlags().remove(LocalFlag.ECHO);
    raw.getLocalFlags().remove(LocalFlag.IEXTEN);
    raw.getLocalFlags().remove(LocalFlag.ISIG);
    raw.getInputFlags().remove(InputFlag.IXON);
    raw.getInputFlags().remove(InputFlag.ICRNL);
    raw.getInputFlags().remove(InputFlag.INLCR);
    raw.getInputFlags().remove(InputFlag.ISTRIP);
    raw.setControlChar(ControlChar.VMIN, 1);
    raw.setControlChar(ControlChar.VTIME, 0);
    return raw;
  }

  @Override
  public InputStream input() {
    return input;
  }

  @Override
  public OutputStream output() {
    return output;
  }

  @Override
  public Size size() {
    try {
      var size = terminal.getSize();
      return new Size(size.getColumns(), size.getRows());
    } catch (IOError | IllegalStateException hungUp) {
      return new Size(0, 0);
    }
  }

  @Override
  public void onResize(Runnable listener) {
    terminal.handle(Terminal.Signal.WINCH, signal -> listener.run());
  }

  @Override
  public void close() {
    restore("");
  }

  /** Closes it under a screen that had no chance to leave. */
  public void abandon() {
    restore(Canvas.LEAVE);
  }

  private void restore(String lastWords) {
    try {
      if (output.shut(lastWords)) {
        terminal.setAttributes(original);
        terminal.close();
      }
    } catch (IOException | IOError | IllegalStateException gone) {
      // After a hang-up there is no terminal left to restore, and JLine may have closed it first.
    }
  }

  /** Stdout, until it is shut: no late frame may spoil a restored console. */
  private static final class Gate extends OutputStream {
    private final OutputStream stdout = new FileOutputStream(FileDescriptor.out);
    private boolean open = true;

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
      if (open) {
        stdout.write(bytes, offset, length);
      }
    }

    synchronized boolean shut(String lastWords) throws IOException {
      if (!open) {
        return false;
      }
      open = false;
      stdout.write(lastWords.getBytes(UTF_8));
      return true;
    }
  }
}
