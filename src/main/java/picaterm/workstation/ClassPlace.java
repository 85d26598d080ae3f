package picaterm.workstation;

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
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.View;

/** Who is at which task, and where they last failed. Enter watches one of them. */
record ClassPlace(int selected) implements Place {
  static List<String> trainees(Session session) {
    Practice practice = session.practice();
    practice.real().accounts().require(practice.account(), Right.TEACH);
    return practice.real().accounts().all().stream()
        .map(Account::user)
        .filter(user -> user.role() == Role.TRAINEE)
        .map(user -> user.name())
        .toList();
  }

  @Override
  public View view(Session session) {
    List<String> names = trainees(session);
    return new Listing(
        "class",
        session.say("workstation.class.caption", names.size()),
        List.of("name", "here", "lesson", "task", "misses", "miss"),
        names.size(),
        selected,
        row -> row(session, names.get(row)));
  }

  private static Map<String, String> row(Session session, String name) {
    School school = session.practice().school();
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
    return new ClassPlace(row);
  }

  @Override
  public void open(Session session) {
    trainees(session).stream()
        .skip(selected)
        .findFirst()
        .ifPresent(name -> session.trail().go(new Watching(name)));
  }

  @Override
  public boolean isLive() {
    return true;
  }

  /** A trainee's screen, as text that no key reaches. */
  record Watching(String name) implements Place {
    @Override
    public View view(Session session) {
      School school = session.practice().school();
      Optional<Seat> seat = school.classroom().seatAt(school.folders().apply(name));
      List<String> rows =
          seat.map(each -> each.watch(session.practice().account().name())).orElse(List.of());
      String caption = session.say("workstation.class.watching", name);
      if (rows.isEmpty()) {
        String reason =
            session.say(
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
