package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.Catalog;
import picaterm.catalog.Role;
import picaterm.catalog.User;
import picaterm.exchange.Sample;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.training.Lesson;
import picaterm.training.School;
import picaterm.training.Seat;
import picaterm.training.Standing;

/** Takes a session to its practice catalogue and back. A trainee's never leaves it. */
final class Practice {
  /** The library that the sample's copies belong to. */
  private static final int SAMPLE_ILN = 1;

  private final Session session;
  private final Optional<School> school;
  private final Catalog real;
  private final User account;
  private volatile @Nullable Seat seat;
  private Optional<Tutor> tutor = Optional.empty();

  Practice(Session session, Catalog real, User account, Optional<School> school) {
    this.session = session;
    this.school = school;
    this.real = real;
    this.account = account;
  }

  School school() {
    return school.orElseThrow(() -> new Refusal("workstation.lesson.no-school"));
  }

  Catalog real() {
    return real;
  }

  User account() {
    return account;
  }

  Standing standing() {
    return new Standing(school().own());
  }

  Optional<Seat> seat() {
    return Optional.ofNullable(seat);
  }

  /** The lesson that is running. */
  Optional<Tutor> tutor() {
    return tutor.filter(each -> !each.isFinished());
  }

  Tutor running() {
    return tutor().orElseThrow(() -> new Refusal("workstation.lesson.none"));
  }

  boolean isTrainee() {
    return account.role() == Role.TRAINEE && school.isPresent();
  }

  void enter() {
    if (seat == null) {
      User owner = new User(account.name(), account.code(), SAMPLE_ILN);
      Seat taken =
          school()
              .classroom()
              .sit(
                  school().own(),
                  owner,
                  () -> session.brake().dismiss(Message.of("workstation.lesson.was-reset")));
      seat = taken;
      session.moveTo(taken.catalog(), owner);
    }
  }

  /** Goes on where the learner stopped. A lesson that is taken once more gets its records anew. */
  void start(Lesson lesson, int number) {
    enter();
    Standing.Mark mark = standing().of(lesson.name()).orElseGet(() -> Standing.Mark.fresh(lesson));
    boolean again = mark.next() >= lesson.tasks().size();
    int task = again ? 0 : mark.next();
    Catalog catalog = session.catalog();
    catalog.load(
        Stream.concat(
                Sample.records().stream()
                    .filter(record -> catalog.get(record.idn().orElseThrow()).isEmpty()),
                lesson.records().stream()
                    .filter(record -> again || catalog.get(record.idn().orElseThrow()).isEmpty()))
            .toList(),
        session.user());
    catalog.updateIndex(Progress.NONE);
    session.moveTo(catalog, session.user());
    tutor =
        Optional.of(
            new Tutor(session, lesson, number, standing(), mark.at(task, lesson.tasks().size())));
  }

  void reset() {
    leave();
    try {
      school().classroom().reset(school().own(), false);
      for (Standing.Mark mark : List.copyOf(standing().marks())) {
        standing().note(mark.at(0, mark.tasks()));
      }
    } finally {
      enter();
    }
  }

  void end() {
    tutor = Optional.empty();
    if (!isTrainee()) {
      leave();
    }
  }

  void leave() {
    tutor = Optional.empty();
    Seat taken = seat;
    if (taken != null) {
      seat = null;
      session.returnTo(real, account);
      taken.close();
    }
  }
}
