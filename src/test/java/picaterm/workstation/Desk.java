package picaterm.workstation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import picaterm.catalog.Catalog;
import picaterm.catalog.User;
import picaterm.record.PicaRecord;
import picaterm.record.Records;
import picaterm.settings.SiteFiles;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.text.Progress;
import picaterm.workstation.view.Assignment;
import picaterm.workstation.view.Editing;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.Notice;
import picaterm.workstation.view.Output;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.Question;
import picaterm.workstation.view.Reply;

/**
 * A user at a fresh catalogue, with a clock that the test sets. Replies come back as plain text.
 */
public final class Desk implements AutoCloseable {
  public static final User IDA = new User("ida", "1140", 1);

  private final SetClock clock;
  private final Catalog catalog;
  private final Workstation workstation;

  public Desk(Path folder) {
    clock = new SetClock();
    Catalog.create(folder, List.of(), IDA, clock);
    catalog = Catalog.open(folder, clock, Progress.NONE);
    workstation = new Workstation(catalog, IDA, Language.GERMAN, Workplace.of(SiteFiles.PACKED));
  }

  private Desk(Desk first, User user) {
    clock = first.clock;
    catalog = first.catalog;
    workstation = new Workstation(catalog, user, Language.GERMAN, Workplace.of(SiteFiles.PACKED));
  }

  /** Another session on the same catalogue; it needs no closing. */
  public Desk colleague(User user) {
    return new Desk(this, user);
  }

  public Catalog catalog() {
    return catalog;
  }

  public Workstation workstation() {
    return workstation;
  }

  /** Sets the clock, which starts at 2026-03-01T09:00:00Z. */
  public void at(String instant) {
    clock.now = Instant.parse(instant);
  }

  /** Imports records in PICA Plain, with blank lines between them. */
  public void load(String plain) {
    load(Arrays.stream(plain.split("\n\n")).map(Records::record).toList());
  }

  public void load(List<PicaRecord> records) {
    catalog.load(records, IDA);
    catalog.updateIndex(Progress.NONE);
  }

  public String type(String commandLine) {
    return text(workstation.execute(commandLine));
  }

  public String save(String text) {
    return text(workstation.save(text));
  }

  public String answer(boolean yes) {
    return text(workstation.answer(yes));
  }

  /** Runs a command that opens the editor, and returns the text that is in it. */
  public String edit(String commandLine) {
    Reply reply = workstation.execute(commandLine);
    assertThat(reply.outputs()).as(text(reply)).last().isInstanceOf(Editing.class);
    return ((Editing) reply.outputs().get(reply.outputs().size() - 1)).text();
  }

  /** Enters a record that must be accepted, and returns its IDN. */
  public String enter(String text) {
    edit("e");
    String reply = save(text);
    assertThat(reply).startsWith("OK");
    return reply.replaceFirst("(?s).*?IDN: (\\w+).*", "$1");
  }

  /** Tries to enter a record and returns the reply, leaving no draft open. */
  public String attempt(String text) {
    edit("e");
    String reply = save(text);
    workstation.cancel();
    return reply;
  }

  /** Replaces a piece of a record's text in the editor and saves it. */
  public String correct(String idn, String old, String replacement) {
    String text = edit("f idn " + idn + "; k");
    assertThat(text).contains(old);
    return save(text.replace(old, replacement));
  }

  public PicaRecord stored(String idn) {
    return catalog.get(idn).orElseThrow().record();
  }

  public static String text(Reply reply) {
    return reply.outputs().stream().map(Desk::text).collect(Collectors.joining("\n", "", "\n"));
  }

  public static String text(Output output) {
    List<String> lines = new ArrayList<>();
    if (output instanceof Notice notice) {
      lines.add(notice.text());
    } else if (output instanceof Question question) {
      lines.add(question.text());
    } else if (output instanceof Editing editing) {
      lines.add("[" + editing.caption() + "]\n" + editing.text());
    } else if (output instanceof Assignment assignment) {
      lines.add(assignment.heading());
    } else if (output instanceof Page page) {
      lines.add(page.caption());
      page.lines().stream().map(Line::text).forEach(lines::add);
    } else if (output instanceof Listing listing) {
      lines.add(listing.caption());
      for (int row = 0; row < listing.size(); row++) {
        lines.add(
            listing.columns().stream()
                .map(listing.rows().apply(row)::get)
                .collect(Collectors.joining("|")));
      }
    }
    return String.join("\n", lines).replaceAll("(?m) +$", "");
  }

  @Override
  public void close() {
    catalog.close();
  }

  private static final class SetClock extends Clock {
    private volatile Instant now = Instant.parse("2026-03-01T09:00:00Z");

    @Override
    public ZoneId getZone() {
      return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
      return Clock.fixed(now, zone);
    }

    @Override
    public Instant instant() {
      return now;
    }
  }
}
