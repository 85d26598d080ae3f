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

  private final CatalogAccess access;
  private final Sets sets;
  private final Replies replies;
  private final Trail backStack;
  private final Brake cancellation;
  private final Optional<School> school;
  private final Catalog real;
  private final User account;
  private volatile @Nullable Seat seat;
  private Optional<Tutor> tutor = Optional.empty();

  Practice(
      CatalogAccess access,
      Sets sets,
      Replies replies,
      Trail backStack,
      Brake cancellation,
      Optional<School> school) {
    this.access = access;
    this.sets = sets;
    this.replies = replies;
    this.backStack = backStack;
    this.cancellation = cancellation;
    this.school = school;
    real = access.catalog();
    account = access.user();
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
                  () -> cancellation.dismiss(Message.of("workstation.lesson.was-reset")));
      seat = taken;
      moveTo(taken.catalog(), owner);
    }
  }

  /** Goes on where the learner stopped. A lesson that is taken once more gets its records anew. */
  void start(Lesson lesson, int number) {
    enter();
    Standing.Mark mark = standing().of(lesson.name()).orElseGet(() -> Standing.Mark.fresh(lesson));
    boolean again = mark.next() >= lesson.tasks().size();
    int task = again ? 0 : mark.next();
    Catalog catalog = access.catalog();
    catalog.load(
        Stream.concat(
                Sample.records().stream()
                    .filter(record -> catalog.get(record.idn().orElseThrow()).isEmpty()),
                lesson.records().stream()
                    .filter(record -> again || catalog.get(record.idn().orElseThrow()).isEmpty()))
            .toList(),
        access.user());
    catalog.updateIndex(Progress.NONE);
    moveTo(catalog, access.user());
    tutor =
        Optional.of(
            new Tutor(
                access,
                sets,
                replies,
                backStack,
                lesson,
                number,
                standing(),
                mark.at(task, lesson.tasks().size())));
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
      access.moveTo(real, account);
      sets.endPractice();
      backStack.clear();
      taken.close();
    }
  }

  /**
   * Starts at the first screen without sets. No draft is open, since no command runs while one is.
   */
  private void moveTo(Catalog catalog, User user) {
    access.moveTo(catalog, user);
    sets.beginPractice();
    backStack.clear();
  }
}
