package picaterm.training;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picaterm.exchange.Format;
import picaterm.exchange.ReadOptions;
import picaterm.exchange.RecordReader;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.SystemFields;
import picaterm.settings.SettingLines;
import picaterm.settings.SettingLines.Entry;
import picaterm.settings.SiteFiles;
import picaterm.settings.TextFile;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.training.Lesson.Goal;
import picaterm.training.Lesson.Kind;
import picaterm.training.Lesson.Mistake;
import picaterm.training.Lesson.Task;

/** Finds and reads lessons. {@code docs/training.md} describes their files. */
public final class LessonFile {
  private static final String FOLDER = "screens/lessons";
  private static final String ENDING = ".lesson";
  private static final Pattern MISTAKE = Pattern.compile("\"(.+)\" *=> *\"(.*)\"");
  private static final Set<String> OF_TASK = Set.of("task", "source", "hint", "do", "text", "step");

  private LessonFile() {}

  /** In the order of their names, which gives them their numbers. */
  public static List<String> names(SiteFiles files) {
    return files.list(FOLDER, ENDING);
  }

  public static Lesson find(SiteFiles files, String name) {
    return read(
        name,
        files
            .find(FOLDER + "/" + name + ENDING)
            .orElseThrow(() -> new Refusal("training.no-lesson", name)));
  }

  public static Lesson read(String name, TextFile file) {
    List<Entry> entries = SettingLines.read(file);
    Words title = Words.of(name);
    List<PicaRecord> records = new ArrayList<>();
    List<Task> tasks = new ArrayList<>();
    for (String section : entries.stream().map(Entry::section).distinct().toList()) {
      List<Entry> own = entries.stream().filter(entry -> entry.section().equals(section)).toList();
      if (section.isEmpty()) {
        allow(own, Set.of("title"));
        title = joined(own, "title", " ");
      } else if (section.startsWith("record") || section.matches("gnd( \\d+)?")) {
        allow(own, Set.of("field"));
        records.add(section.startsWith("gnd") ? record(own).with(Lesson.IN_GND) : record(own));
      } else {
        tasks.add(task(own));
      }
    }
    if (tasks.isEmpty()) {
      throw new Refusal("training.no-tasks", file.name());
    }
    return new Lesson(name, title, records, tasks);
  }

  /** One line of PICA Plain. */
  static Optional<Field> field(String line) {
    try {
      return new RecordReader(
              "",
              new ByteArrayInputStream(line.getBytes(UTF_8)),
              ReadOptions.of(Optional.of(Format.PLAIN)))
          .next()
          .flatMap(entry -> entry.record())
          .map(record -> record.fields().get(0));
    } catch (Refusal otherFormat) {
      return Optional.empty();
    }
  }

  private static Field field(Entry entry) {
    return field(entry.value()).orElseThrow(() -> entry.fault(Message.of("training.bad-field")));
  }

  private static PicaRecord record(List<Entry> entries) {
    PicaRecord record = new PicaRecord(entries.stream().map(LessonFile::field).toList());
    if (record.idn().isEmpty()) {
      throw entries.get(0).fault(Message.of("training.lacks", SystemFields.IDN));
    }
    return record;
  }

  private static Task task(List<Entry> entries) {
    List<List<Entry>> goals = new ArrayList<>();
    for (Entry entry : entries) {
      if (kind(entry).isPresent()) {
        goals.add(new ArrayList<>(List.of(entry)));
      } else if (entry.name().matches("rule|mistake") && !goals.isEmpty()) {
        goals.get(goals.size() - 1).add(entry);
      } else {
        allow(List.of(entry), OF_TASK);
      }
    }
    Task task =
        new Task(
            joined(entries, "task", " "),
            joined(entries, "source", " · "),
            values(entries, "hint").stream().map(Words::of).toList(),
            String.join("; ", values(entries, "do")),
            String.join("\n", values(entries, "text")),
            values(entries, "step"),
            goals.stream().map(LessonFile::goal).toList());
    if (task.assignment().equals(Words.NONE) || task.commands().isEmpty()) {
      throw entries
          .get(0)
          .fault(Message.of("training.lacks", task.commands().isEmpty() ? "do" : "task"));
    }
    if (task.goals().stream().map(goal -> goal.kind().subject()).distinct().count() != 1) {
      throw entries.get(0).fault(Message.of("training.one-kind"));
    }
    return task;
  }

  private static Goal goal(List<Entry> entries) {
    Entry first = entries.get(0);
    Kind kind = kind(first).orElseThrow();
    return new Goal(
        kind,
        kind == Kind.FIELD || kind == Kind.ONLY ? field(first).toString() : first.value(),
        joined(entries, "rule", " "),
        entries.stream()
            .filter(entry -> entry.name().equals("mistake"))
            .map(LessonFile::mistake)
            .toList());
  }

  private static Mistake mistake(Entry entry) {
    Matcher parts = MISTAKE.matcher(entry.value());
    if (!parts.matches()) {
      throw entry.fault(Message.of("training.bad-mistake"));
    }
    return new Mistake(parts.group(1), parts.group(2));
  }

  private static Optional<Kind> kind(Entry entry) {
    return Arrays.stream(Kind.values())
        .filter(kind -> kind.name().equalsIgnoreCase(entry.name()))
        .findFirst();
  }

  private static void allow(List<Entry> entries, Set<String> names) {
    for (Entry entry : entries) {
      if (!names.contains(entry.name())) {
        throw entry.fault(
            Message.of(
                "training.unknown-name",
                entry.name(),
                names.stream().sorted().collect(Collectors.joining(", "))));
      }
    }
  }

  private static List<String> values(List<Entry> entries, String name) {
    return entries.stream().filter(entry -> entry.name().equals(name)).map(Entry::value).toList();
  }

  private static Words joined(List<Entry> entries, String name, String joint) {
    return values(entries, name).stream()
        .map(Words::of)
        .reduce(Words.NONE, (all, more) -> all.and(joint, more));
  }
}
