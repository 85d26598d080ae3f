package picaterm.workstation;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a {@link Desk} with an empty catalogue. */
public abstract class AtDesk {
  protected Desk desk;

  @BeforeEach
  void openDesk(@TempDir Path folder) {
    desk = new Desk(folder.resolve("katalog"));
  }

  @AfterEach
  void closeDesk() {
    desk.close();
  }
}
