package picaterm.tui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picaterm.Waiting;
import picaterm.catalog.Account;
import picaterm.catalog.Role;
import picaterm.catalog.User;
import picaterm.settings.SiteFiles;
import picaterm.text.Language;
import picaterm.training.Classroom;
import picaterm.training.Lesson;
import picaterm.training.LessonFile;
import picaterm.training.School;
import picaterm.training.Standing;
import picaterm.tui.Keys;
import picaterm.tui.Seat;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;
import picaterm.workstation.Workplace;
import picaterm.workstation.Workstation;

class TaskPaneTest extends AtDesk {
  @TempDir Path folder;

  private Seat seat(Language language) {
    return new Seat(
        new Workstation(
            desk.catalog(),
            Desk.IDA,
            language,
            Workplace.of(SiteFiles.PACKED),
            Optional.of(new School(new Classroom(Clock.systemUTC()), folder, name -> folder))));
  }

  @ParameterizedTest
  @EnumSource
  void everyTaskFitsItsPaneAt80x24(Language language) {
    try (Seat seat = seat(language)) {
      int number = 0;
      for (String name : LessonFile.names(SiteFiles.PACKED)) {
        Lesson lesson = LessonFile.find(SiteFiles.PACKED, name);
        number++;
        for (int task = 0; task < lesson.tasks().size(); task++) {
          new Standing(folder).note(Standing.Mark.fresh(lesson).at(task, lesson.tasks().size()));
          assertThat(seat.command("lek " + number).screen())
              .contains(" " + (task + 1) + "/" + lesson.tasks().size() + " ─", "F4");
        }
      }
    }
  }

  @Test
  void inTheEditorTheTaskStaysAndAKeyGivesHints() {
    try (Seat seat = seat(Language.GERMAN)) {
      seat.command("lek 4").command("e").press("Aa\r1100 1950", Keys.f(4));
      assertThat(seat.screen())
          .contains("ÜBUNGSKATALOG", "Moose am Wegrand", "Tipp 1/3", "1100 1950");
      assertThat(seat.press(Keys.f(4), Keys.f(4)).screen()).contains("- 1100 1950", "+ 1100 1951");
    }
  }

  @Test
  void aWatchedScreenIsNotWrappedShowsItsEndAndStaysWhereItIsScrolled() throws Exception {
    School school = new School(new Classroom(Clock.systemUTC()), folder, name -> folder);
    User trainee = new User("kurs01", "1140", 1, Role.TRAINEE);
    desk.catalog().accounts().add(new Account(trainee, "", List.of()));
    try (var watched = school.classroom().sit(folder, trainee, () -> {});
        Seat trainer =
            new Seat(
                new Workstation(
                    desk.catalog(),
                    Desk.IDA,
                    Language.GERMAN,
                    Workplace.of(SiteFiles.PACKED),
                    Optional.of(school)))) {
      trainer.command("kurs kurs01");
      watched.show(rows("a"));
      assertThat(once(trainer, "a22")).contains(rows("a").get(22));
      trainer.press(Keys.HOME);
      watched.show(rows("b"));
      assertThat(once(trainer, "b0")).contains("b01").doesNotContain("b22");
    }
  }

  private static List<String> rows(String mark) {
    return IntStream.range(0, 24)
        .mapToObj(row -> "%s%02d%s".formatted(mark, row, " xxx".repeat(19)))
        .toList();
  }

  /** The screen renews itself now and then. */
  private static String once(Seat seat, String text) throws Exception {
    Waiting.until(() -> seat.screen().contains(text));
    return seat.screen();
  }
}
