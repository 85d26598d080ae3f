package picaterm.cli;

import picaterm.directory.Directories;
import picaterm.tui.FullScreen;

/**
 * Loads on a second core what the first screen will need, while the first reads the options and
 * opens the catalogue. Nothing waits for it or depends on it.
 */
final class ClassPreloader {
  private ClassPreloader() {}

  static void begin() {
    Thread thread = new Thread(ClassPreloader::load, "preloading");
    thread.setDaemon(true);
    // The main thread meets the same failure, and reports it.
    thread.setUncaughtExceptionHandler((ended, failure) -> {});
    thread.start();
  }

  private static void load() {
    Directories directories = Directories.standard();
    directories.archive();
    directories.authority();
    FullScreen.preload();
  }
}
