package picaterm.workstation.lesson;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import picaterm.catalog.Account;
import picaterm.catalog.Right;
import picaterm.catalog.Role;
import picaterm.text.Line;
import picaterm.training.School;
import picaterm.training.Seat;
import picaterm.training.Standing;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.Place;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.View;

/** Who is at which task, and where they last failed. Enter watches one of them. */
public record ClassroomPlace(PracticeMode practice, int selected) implements Place {
  public static List<String> trainees(PracticeMode practice) {
    practice.real().accounts().require(practice.account(), Right.TEACH);
    return practice.real().accounts().all().stream()
        .map(Account::user)
        .filter(user -> user.role() == Role.TRAINEE)
        .map(user -> user.name())
        .toList();
  }

  @Override
  public View view(CatalogAccess access, Replies replies) {
    List<String> names = trainees(practice);
    return new Listing(
        "class",
        replies.say("workstation.class.caption", names.size()),
        List.of("name", "here", "lesson", "task", "misses", "miss"),
        names.size(),
        selected,
        row -> row(names.get(row)));
  }

  private Map<String, String> row(String name) {
    School school = practice.school();
    List<Standing.Mark> marks = new Standing(school.folders().apply(name)).marks();
    Optional<Standing.Mark> last = marks.stream().reduce((earlier, later) -> later);
    return Map.of(
        "name", name,
        "here", school.classroom().seatAt(school.folders().apply(name)).isPresent() ? "*" : "",
        "lesson", last.map(Standing.Mark::lesson).orElse(""),
        "task",
            last.map(
                    mark ->
                        mark.next() >= mark.tasks() ? "OK" : (mark.next() + 1) + "/" + mark.tasks())
                .orElse(""),
        "misses", last.map(mark -> Integer.toString(mark.misses())).orElse(""),
        "miss", last.map(mark -> mark.lastMiss().replaceFirst("^[^:]*: ", "")).orElse(""));
  }

  @Override
  public Place selecting(int row) {
    return new ClassroomPlace(practice, row);
  }

  @Override
  public void open(BackStack backStack) {
    trainees(practice).stream()
        .skip(selected)
        .findFirst()
        .ifPresent(name -> backStack.go(new Watching(practice, name)));
  }

  @Override
  public boolean isLive() {
    return true;
  }

  /** A read-only copy of a trainee's screen. */
  public record Watching(PracticeMode practice, String name) implements Place {
    @Override
    public View view(CatalogAccess access, Replies replies) {
      School school = practice.school();
      Optional<Seat> seat = school.classroom().seatAt(school.folders().apply(name));
      List<String> rows = seat.map(each -> each.watch(practice.account().name())).orElse(List.of());
      String caption = replies.say("workstation.class.watching", name);
      if (rows.isEmpty()) {
        String reason =
            replies.say(
                seat.isPresent() ? "workstation.class.waiting" : "workstation.class.away", name);
        return new Page(Page.Kind.TEXT, caption, List.of(Line.plain(reason)));
      }
      // Title bar, key bar, scrollbar and empty rows go. If it is still too long, the messages at
      // its end matter most.
      List<Line> lines =
          rows.subList(1, rows.size() - 1).stream()
              .map(row -> row.replaceFirst("[│█]$", "").stripTrailing())
              .filter(row -> !row.isEmpty())
              .map(Line::plain)
              .toList();
      return new Page(Page.Kind.SCREEN, caption, lines, lines.size() - 1);
    }

    @Override
    public boolean isLive() {
      return true;
    }
  }
}
