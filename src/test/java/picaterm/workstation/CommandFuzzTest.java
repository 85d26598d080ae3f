package picaterm.workstation;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.Fuzzing.oneOf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.Fuzzing;
import picaterm.catalog.Catalog;
import picaterm.exchange.Sample;
import picaterm.settings.SiteFiles;
import picaterm.store.StoredRecord;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.workstation.command.Command;
import picaterm.workstation.view.Editing;
import picaterm.workstation.view.Output;
import picaterm.workstation.view.Question;
import picaterm.workstation.view.Reply;

/**
 * Each case is a new session, but what it saves stays for the next. A failure that does not come
 * back alone comes back with the seed and count of the whole run.
 */
class CommandFuzzTest {
  private static final List<String> STARTS =
      List.of(
          ("f per amsel|f idn 9900000110|f tit brief; 1|f bbg d?; s 2 p|f per amsel; sav; s s0|"
                  + "sc per a|f bbg q?; 1; baum|f per amsel; 2; ver|f tit nirgends|h")
              .split("\\|", -1));
  private static final List<String> WORDS =
      List.of(
          ("0|1|2|3|999|2147483648|99999999999999999999|1-3|3-1|0-0|1-99999999999|-1|s0|s1|s2|"
                  + "s99999999999|e1|e2|e0|e*|e999|e99999999999|k|d|da|p|pa|u|i|m|n|t|ab|+|-|*|tit|per|"
                  + "jah|sig|amsel|zurueck|geloescht|loe|brief|person|csv|plain|pica3|marc21|xml|"
                  + "exemplare|0100,4000$a|4000$|4000|4201|30XX|0500|7100|021A|9900000110|\"e\"|\"\"|"
                  + "\"a ; b\"|\"$\"|+ 4201 \"x\"|- 4201|* \"e\" \"$\"|\"|\\|(|)|?|;|../x|٣|²|𠮷|\0|"
                  + "\u00A0|\uD800|\033[2J")
              .split("\\|", -1));

  @Test
  void anyChainGivesAReplyAndChangesNothingUnasked(@TempDir Path folder) {
    try (Desk desk = new Desk(folder.resolve("catalog"))) {
      desk.load(Sample.records());
      Workplace workplace =
          new Workplace(
              new SiteFiles(List.of(folder.resolve("own"))),
              Optional.of(folder.resolve("downloads")),
              List.of());
      Catalog catalog = desk.catalog();
      Fuzzing.run(
          100,
          random -> sitting(random, desk.workstation().commands().all()),
          sitting -> {
            List<Optional<StoredRecord>> before = records(catalog);
            Workstation workstation =
                new Workstation(catalog, Desk.IDA, sitting.language(), workplace);
            try {
              sitting.lines().stream()
                  .takeWhile(line -> !workstation.ended())
                  .forEach(line -> run(workstation, line, sitting.agrees()));
            } finally {
              workstation.leave();
            }
            if (!sitting.agrees() && !sitting.lines().toString().contains("zurueck")) {
              assertThat(records(catalog)).isEqualTo(before);
            }
          });
      List<Message> findings = new ArrayList<>();
      catalog.verify(false, findings::add, Progress.NONE);
      assertThat(findings).isEmpty();
    }
  }

  /** A user who agrees saves each draft as it opened, and says yes to each question. */
  private record Sitting(List<String> lines, boolean agrees, Language language) {}

  private static List<Optional<StoredRecord>> records(Catalog catalog) {
    return IntStream.of(catalog.inOrderOfEntry(Optional.empty())).mapToObj(catalog::get).toList();
  }

  private static void run(Workstation workstation, String line, boolean agrees) {
    assertThat(workstation.complete(line)).doesNotHaveDuplicates();
    Reply reply = workstation.execute(line);
    while (true) {
      assertThat(Desk.text(reply)).doesNotContain("Exception", "Programmfehler", "in the program");
      Output last =
          reply.outputs().stream()
              .filter(each -> each instanceof Editing || each instanceof Question)
              .reduce((earlier, later) -> later)
              .orElse(null);
      if (last instanceof Editing draft) {
        reply = agrees ? workstation.save(draft.text()) : workstation.cancel();
        reply = agrees && !Desk.text(reply).startsWith("OK") ? workstation.cancel() : reply;
      } else if (last instanceof Question) {
        reply = workstation.answer(agrees);
      } else {
        return;
      }
    }
  }

  private static Sitting sitting(Random random, List<Command> commands) {
    List<String> lines =
        Stream.concat(
                Stream.of(oneOf(random, STARTS)),
                IntStream.range(0, 6).mapToObj(line -> chain(random, commands)))
            .toList();
    return new Sitting(lines, random.nextInt(8) == 0, oneOf(random, List.of(Language.values())));
  }

  private static String chain(Random random, List<Command> commands) {
    List<String> words = new ArrayList<>();
    do {
      words.add(words.isEmpty() ? "" : ";");
      words.add(oneOf(random, random.nextInt(12) == 0 ? WORDS : oneOf(random, commands).names()));
      for (int i = random.nextInt(3) + random.nextInt(2); i > 0; i--) {
        words.add(oneOf(random, WORDS));
      }
    } while (random.nextInt(3) == 0);
    return String.join(" ", words);
  }
}
