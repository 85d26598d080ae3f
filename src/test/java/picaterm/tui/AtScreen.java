package picaterm.tui;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import picaterm.record.Idn;
import picaterm.workstation.Desk;

/** For tests that start at the first screen of a small catalogue of made-up records. */
public abstract class AtScreen {
  public static final String AMSEL = Idn.complete("900000001");
  public static final String LETTER = Idn.complete("900000002");
  public static final String BOOK = Idn.complete("900000003");

  @TempDir public Path folder;
  public Desk desk;
  public Seat seat;

  @BeforeEach
  void sitDown() {
    desk = new Desk(folder.resolve("katalog"));
    desk.load(
        """
        002@ $0Tp1
        003@ $0%1$s
        028A $dIda$aAmsel

        002@ $0Aa
        003@ $0%2$s
        011@ $a1933
        021A $aBrief aus der Mu\u0308hle
        028A $9%1$s

        002@ $0Aa
        003@ $0%3$s
        011@ $a1950
        021A $a東京の手紙$dein Brief, der so lang geraten ist, dass er in keine Zeile eines kleinen Fensters passt
        028A $dT\u0361s$aFink
        """
            .formatted(AMSEL, LETTER, BOOK));
    seat = new Seat(desk.workstation());
  }

  @AfterEach
  void leave() {
    seat.close();
    desk.close();
  }

  /** Ends the session and starts another, as the same user. */
  public void restart(ScreenSettings settings) {
    seat.close();
    seat = new Seat(desk.colleague(Desk.IDA).workstation(), settings);
  }
}
