package picaterm.terminal;

import java.io.InputStream;
import java.io.OutputStream;

/** A terminal in raw mode at the other end of two streams: the console, a remote one, or a test. */
public interface Connection {
  InputStream input();

  OutputStream output();

  Size size();

  /** Names the one listener that is called, on any thread, after the size has changed. */
  void onResize(Runnable listener);
}
