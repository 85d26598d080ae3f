package picaterm.workstation.lesson;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.Catalog;
import picaterm.catalog.Role;
import picaterm.catalog.User;
import picaterm.catalog.redirect.RedirectUndo;
import picaterm.exchange.Sample;
import picaterm.record.internal.RedirectFields;
import picaterm.sru.provider.StandIn;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.training.Lesson;
import picaterm.training.School;
import picaterm.training.Seat;
import picaterm.training.Standing;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.session.Cancellation;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;

/** Takes a session to its practice catalogue and back. A trainee's never leaves it. */
public final class PracticeMode {
  /** The library that the sample's copies belong to. */
  private static final int SAMPLE_ILN = 1;

  private final CatalogAccess access;
  private final ResultSets sets;
  private final Replies replies;
  private final BackStack backStack;
  private final Cancellation cancellation;
  private final Optional<School> school;
  private final Catalog real;
  private final User account;
  private volatile @Nullable Seat seat;
  private Optional<Tutor> tutor = Optional.empty();

  public PracticeMode(
      CatalogAccess access,
      ResultSets sets,
      Replies replies,
      BackStack backStack,
      Cancellation cancellation,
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

  public Standing standing() {
    return new Standing(school().own());
  }

  public Optional<Seat> seat() {
    return Optional.ofNullable(seat);
  }

  /** The lesson that is running. */
  public Optional<Tutor> tutor() {
    return tutor.filter(each -> !each.isFinished());
  }

  public Tutor running() {
    return tutor().orElseThrow(() -> new Refusal("workstation.lesson.none"));
  }

  public boolean isTrainee() {
    return account.role() == Role.TRAINEE && school.isPresent();
  }

  public void enter() {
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
  public void start(Lesson lesson, int number) {
    enter();
    Standing.Mark mark = standing().of(lesson.name()).orElseGet(() -> Standing.Mark.fresh(lesson));
    boolean again = mark.next() >= lesson.tasks().size();
    int task = again ? 0 : mark.next();
    Catalog catalog = access.catalog();
    if (again) {
      undoRedirects(lesson);
    }
    catalog.load(
        Stream.concat(
                Sample.records().stream()
                    .filter(record -> catalog.get(record.idn().orElseThrow()).isEmpty()),
                lesson.local().stream()
                    .filter(record -> again || catalog.get(record.idn().orElseThrow()).isEmpty()))
            .toList(),
        access.user());
    catalog.updateIndex(Progress.NONE);
    moveTo(catalog, access.user());
    access.useGnd(Optional.of(lesson.gnd()).filter(all -> !all.isEmpty()).map(StandIn::new));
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

  /** An import leaves a redirect as it is, so they are taken back, the newest first. */
  private void undoRedirects(Lesson lesson) {
    Catalog catalog = access.catalog();
    try {
      while (lesson.local().stream()
          .flatMap(record -> record.idn().flatMap(catalog::get).stream())
          .anyMatch(stored -> RedirectFields.isStub(stored.record()))) {
        if (RedirectUndo.perform(catalog.redirects(), access.user(), Progress.NONE).restored()
            == 0) {
          throw new Refusal("workstation.lesson.still-merged");
        }
      }
    } catch (Refusal editedSince) {
      replies.warn(Message.of("workstation.lesson.still-merged"));
    }
  }

  public void reset() {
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

  public void end() {
    stopLesson();
    if (!isTrainee()) {
      leave();
    }
  }

  public void leave() {
    stopLesson();
    Seat taken = seat;
    if (taken != null) {
      seat = null;
      access.moveTo(real, account);
      sets.endPractice();
      backStack.clear();
      taken.close();
    }
  }

  private void stopLesson() {
    tutor = Optional.empty();
    access.useGnd(Optional.empty());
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
