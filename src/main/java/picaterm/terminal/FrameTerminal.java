package picaterm.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import java.io.InputStream;
import java.io.OutputStream;

/** Lanterna's terminal with no input and no size of its own, so that it never asks or waits. */
final class FrameTerminal extends ANSITerminal {
  FrameTerminal(OutputStream frame) {
    super(InputStream.nullInputStream(), frame, UTF_8);
  }

  @Override
  protected TerminalSize findTerminalSize() {
    return TerminalSize.ZERO;
  }
}
