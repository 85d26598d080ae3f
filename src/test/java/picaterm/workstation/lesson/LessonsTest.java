package picaterm.workstation.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picaterm.settings.SiteFiles;
import picaterm.settings.TextFile;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.training.Classroom;
import picaterm.training.Lesson;
import picaterm.training.LessonFile;
import picaterm.training.School;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;
import picaterm.workstation.LessonTrial;
import picaterm.workstation.Workplace;
import picaterm.workstation.Workstation;

class LessonsTest extends AtDesk {
  @TempDir Path folder;
  private final Classroom classroom = new Classroom(Clock.systemUTC());

  static List<String> names() {
    return LessonFile.names(SiteFiles.PACKED);
  }

  private Workstation learner() {
    return new Workstation(
        desk.catalog(),
        Desk.IDA,
        Language.GERMAN,
        Workplace.of(SiteFiles.PACKED),
        Optional.of(new School(classroom, folder, name -> folder)));
  }

  private static String type(Workstation workstation, String line) {
    return Desk.text(workstation.execute(line));
  }

  @ParameterizedTest
  @MethodSource("names")
  void theSolutionsPassAndTheMistakesAreToldTheirRules(String name) {
    Lesson lesson = LessonFile.find(SiteFiles.PACKED, name);
    assertThat(LessonTrial.play(lesson, classroom, folder, Language.GERMAN))
        .map(Language.GERMAN::say)
        .isEmpty();
    assertThat(
            lesson.tasks().stream()
                .flatMap(task -> task.goals().stream())
                .flatMap(goal -> goal.mistakes().stream()))
        .hasSizeGreaterThanOrEqualTo(2);
    assertThat(lesson.tasks())
        .allSatisfy(
            task -> {
              assertThat(task.assignment().english()).isNotEqualTo(task.assignment().german());
              assertThat(task.hints()).isNotEmpty();
            });
  }

  @Test
  void aTrialFindsAWrongSolutionAndAMistakeThatPasses() {
    String task = "[1]\ntask = x\ndo = f per fink\n";
    List<Message> wrong =
        LessonTrial.play(
            LessonFile.read("a", new TextFile("a", task + "set = per amsel")),
            classroom,
            folder,
            Language.ENGLISH);
    assertThat(wrong)
        .map(Language.ENGLISH::say)
        .singleElement()
        .asString()
        .contains("the solution does not pass");
    List<Message> lax =
        LessonTrial.play(
            LessonFile.read(
                "b", new TextFile("b", task + "set = per fink\nmistake = \"fink\" => \"FINK\"")),
            classroom,
            folder,
            Language.ENGLISH);
    assertThat(lax)
        .map(Language.ENGLISH::say)
        .singleElement()
        .asString()
        .contains("is not told its rule");
  }

  @Test
  void aTrialFindsAGoalThatRefusesTypedNamesAndAHintThatLeadsNowhere() {
    String task = "[1]\ntask = x\ndo = e\ntext = 0500 Aa\ntext = 4000 Moos\n";
    assertThat(faults(task + "text = 3000 !9900000110!\nfield = 028A $dOtto$aFink")).isEmpty();
    assertThat(faults(task + "text = 3000 !9900000145!\nfield = 028A $cvon"))
        .singleElement()
        .asString()
        .contains("with typed names");
    // The mistake makes another copy, which no line of the solution takes away.
    String copy =
        "text = 7001 x\ntext = 7100 A\nonly = 209A/01 $aA\nmistake = \"7001\" => \"7002\"";
    assertThat(faults(task + copy)).singleElement().asString().contains("the last hint");
  }

  private List<String> faults(String file) {
    Lesson lesson = LessonFile.read("a", new TextFile("a", file));
    return LessonTrial.play(lesson, classroom, folder, Language.ENGLISH).stream()
        .map(Language.ENGLISH::say)
        .toList();
  }

  @Test
  void theLastHintLeavesWhatIsRightAsItIs() {
    Workstation learner = learner();
    type(learner, "lek 4; e");
    learner.save("0500 Aax\n1100 1951\n3000 Dohle, Hanna\n4000 Moose am Wegrand / Hanna Dohle");
    assertThat(type(learner, "f tit koffer; lek tipp; lek tipp").lines())
        .filteredOn(line -> line.matches("[-+] .*"))
        .containsExactly("+ 4030 Ulm : Schlehenverlag");
    type(learner, "lek 11; e");
    learner.save("0500 Qdxe\n0701 EB 2026/40\n4000 Nachlass Paul Häher");
    assertThat(type(learner, "lek tipp; lek tipp; lek tipp"))
        .contains("+ 3000 Häher, Paul", "  7100 EB 2026/40")
        .doesNotContain("+ 0701");
    learner.leave();
  }

  @Test
  void aSecondCopyDoesNotMendAWrongShelfmark() {
    Workstation learner = learner();
    String papers = "0500 Qdxe\n3000 Häher, Paul\n4000 Nachlass\n0701 EB 2026/4";
    type(learner, "lek 11; e");
    learner.save(papers);
    type(learner, "k");
    assertThat(Desk.text(learner.save(papers + "0"))).contains("7100 kommt 2-mal vor", "loe e2");
    learner.leave();
  }

  @Test
  void aNoteOnTheWrongCopyDoesNotPass() {
    Workstation learner = learner();
    String first = "0500 Aax\n4000 Gräser im Wind\n7001 x\n7100 1955 A 412\n";
    type(learner, "lek 10; f tit gräser; k");
    learner.save(first);
    type(learner, "k");
    assertThat(Desk.text(learner.save(first + "4801 Einband lose\n7002 x\n7100 1955 A 413")))
        .contains("Noch nicht", "4801 dieses Exemplars");
    learner.leave();
  }

  @Test
  void aFaultyFileIsRefusedAtItsLine() {
    assertThatThrownBy(
            () ->
                LessonFile.read("a", new TextFile("a", "[1]\ntask = x\ndo = e\nfield = 4000 Moos")))
        .hasMessageContainingAll("line 4", "PICA+");
  }

  @Test
  void anyRightWayPassesAndProgressSurvivesARestart() {
    Workstation first = learner();
    assertThat(type(first, "lek 1; \\zoe per FINK oder per fink"))
        .contains("Richtig!", "Aufgabe 2/4");
    first.leave();
    Workstation second = learner();
    assertThat(type(second, "lek")).contains("Suchen – bei Aufgabe 2 von 4");
    assertThat(type(second, "lek 1")).contains("Aufgabe 2/4");
    second.leave();
  }

  @Test
  void practiceNeverTouchesTheRealCatalogueAndCanBeReset() {
    Workstation learner = learner();
    type(learner, "f tit nichts; lek 5; e");
    assertThat(Desk.text(learner.save("0500 Aa\n1100 1962\n4000 Farne: ein Bestimmungsbuch")))
        .contains("in 4000 steht", "auf beiden Seiten ein Leerzeichen");
    assertThat(learner.catalogName()).isEqualTo("ÜBUNGSKATALOG");
    assertThat(type(learner, "lek tipp")).contains("Tipp 1/2");
    assertThat(type(learner, "lek tipp"))
        .contains("  1100 1962\n- 4000 Farne: ein Bestimmungsbuch\n+ 4000 Farne : ein");
    type(learner, "lek neu");
    learner.answer(true);
    assertThat(type(learner, "f tit farne")).contains("0 Treffer");
    assertThat(type(learner, "lek ende; r")).contains("tit nichts").doesNotContain("farne");
    assertThat(desk.catalog().count()).isZero();
    learner.leave();
  }

  @Test
  void searchesOnTheWayAreNoMistakes() {
    Workstation learner = learner();
    assertThat(type(learner, "lek 2; f per rotschw?; f ort prag; f bbg da?; f s2 nicht s3"))
        .contains("Aufgabe 3/3")
        .doesNotContain("Noch nicht");
    learner.leave();
  }

  @Test
  void comingBackToALessonKeepsTheWorkOnItsRecords() {
    Workstation learner = learner();
    type(learner, "lek 13; f tit uferweg; k");
    learner.save("0500 Aax\n1100 1947\n4000 Der @Uferweg");
    assertThat(type(learner, "lek ende; lek 13; f tit uferweg")).contains("1100 1947");
    learner.leave();
  }

  @Test
  void afterAMissedSaveTheSolutionCorrectsThatRecord() {
    Workstation learner = learner();
    type(learner, "lek 4; e");
    learner.save("0500 Aa\n4000 Moos");
    assertThat(type(learner, "lek tipp; lek tipp; lek tipp"))
        .contains("Lösung: k\n", "- 4000 Moos\n");
    learner.leave();
  }
}
