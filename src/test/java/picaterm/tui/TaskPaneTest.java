package picaterm.tui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picaterm.settings.SiteFiles;
import picaterm.text.Language;
import picaterm.training.Classroom;
import picaterm.training.Lesson;
import picaterm.training.LessonFile;
import picaterm.training.School;
import picaterm.training.Standing;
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
}
