package picaterm.training;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picaterm.settings.SiteFiles;
import picaterm.text.Refusal;

/** How far a learner has come: a JSON file in their practice folder, read anew each time. */
public record Standing(Path folder) {
  static final String FILE = "progress.json";

  /**
   * One lesson's state.
   *
   * @param next the task to go on with, from 0
   * @param lastMiss the last feedback at that task, or ""
   */
  public record Mark(
      String lesson, int tasks, int next, boolean passed, int misses, int hints, String lastMiss) {
    public static Mark fresh(Lesson lesson) {
      return new Mark(lesson.name(), lesson.tasks().size(), 0, false, 0, 0, "");
    }

    /** At the start of this task; one beyond the last passes the lesson. */
    public Mark at(int task, int of) {
      return new Mark(lesson, of, task, passed || task >= of, misses, hints, "");
    }

    public Mark missed(String feedback) {
      return new Mark(lesson, tasks, next, passed, misses + 1, hints, feedback);
    }

    public Mark hinted() {
      return new Mark(lesson, tasks, next, passed, misses, hints + 1, lastMiss);
    }
  }

  /** The lessons that were begun, the one last worked on last. */
  public List<Mark> marks() {
    Path file = folder.resolve(FILE);
    try {
      return !Files.exists(file)
          ? List.of()
          : JSON.std.listFrom(Files.readString(file, StandardCharsets.UTF_8)).stream()
              .map(each -> mark((Map<?, ?>) each))
              .toList();
    } catch (IOException e) {
      throw Refusal.ofFile(file, e);
    }
  }

  public Optional<Mark> of(String lesson) {
    return marks().stream().filter(mark -> mark.lesson().equals(lesson)).findFirst();
  }

  public void note(Mark mark) {
    Map<String, Mark> all = new LinkedHashMap<>();
    marks().stream()
        .filter(each -> !each.lesson().equals(mark.lesson()))
        .forEach(each -> all.put(each.lesson(), each));
    all.put(mark.lesson(), mark);
    try {
      new SiteFiles(List.of(folder))
          .write(
              FILE,
              JSON.std.asString(
                  all.values().stream()
                      .map(
                          each ->
                              Map.of(
                                  "lesson",
                                  each.lesson(),
                                  "tasks",
                                  each.tasks(),
                                  "next",
                                  each.next(),
                                  "passed",
                                  each.passed(),
                                  "misses",
                                  each.misses(),
                                  "hints",
                                  each.hints(),
                                  "lastMiss",
                                  each.lastMiss()))
                      .toList()));
    } catch (IOException e) {
      throw Refusal.ofFile(folder.resolve(FILE), e);
    }
  }

  private static Mark mark(Map<?, ?> json) {
    return new Mark(
        String.valueOf(json.get("lesson")),
        number(json, "tasks"),
        number(json, "next"),
        Boolean.TRUE.equals(json.get("passed")),
        number(json, "misses"),
        number(json, "hints"),
        String.valueOf(json.get("lastMiss")));
  }

  private static int number(Map<?, ?> json, String key) {
    return json.get(key) instanceof Integer number ? Math.max(0, number) : 0;
  }
}
