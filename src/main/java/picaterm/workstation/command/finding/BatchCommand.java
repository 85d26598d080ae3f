package picaterm.workstation.command.finding;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.search.Hits;
import picaterm.search.SearchKey;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.text.Unicode;
import picaterm.workstation.batch.ListedValue;
import picaterm.workstation.batch.ValueFile;
import picaterm.workstation.batch.ValueLookup;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.place.SearchRunner;
import picaterm.workstation.session.Cancellation;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.Replies;

/** {@code stapel KEY FILE}: makes one set from a list of values, and names those not found. */
public record BatchCommand(
    CatalogAccess access,
    Replies replies,
    SearchRunner searches,
    Cancellation cancellation,
    Optional<Path> downloads)
    implements Command {
  @Override
  public List<String> names() {
    return List.of("stapel", "stapelsuche", "batch");
  }

  @Override
  public void run(Arguments arguments) {
    String[] parts = arguments.text().split("\\s+", 2);
    if (parts.length < 2) {
      throw new Refusal("workstation.batch.incomplete");
    }
    SearchKey key =
        searches
            .browser()
            .key(parts[0])
            .orElseThrow(
                () -> new Refusal("workstation.batch.no-key", Unicode.printable(parts[0])));
    String name = parts[1].replaceAll("^[\"„“]|[\"“”]$", "");
    ValueFile file =
        ValueFile.open(
            downloads.orElseThrow(() -> new Refusal("workstation.download.no-folder")), name);
    ValueLookup lookup = new ValueLookup(key, searches::hits);
    List<ListedValue> values = file.values(lookup, searches.keys(), access.catalog().directories());
    if (values.isEmpty()) {
      throw new Refusal("workstation.batch.empty", Unicode.printable(name), key.name());
    }
    BitSet found = new BitSet();
    List<ListedValue> missing = new ArrayList<>();
    Progress progress = cancellation.progress();
    for (int i = 0; i < values.size(); i++) {
      progress.report(Message.of("workstation.batch.searching"), i, values.size());
      Hits hits = lookup.hits(values.get(i));
      hits.stream().forEach(found::set);
      if (hits.size() == 0) {
        missing.add(values.get(i));
      }
    }
    searches.present("stapel " + key.name() + " " + name, Hits.of(found.stream().toArray()));
    file.notices().forEach(replies::inform);
    if (!missing.isEmpty()) {
      replies.warn(
          Message.of(
              "workstation.batch.missing",
              missing.size(),
              values.size(),
              missing.stream().map(this::named).collect(Collectors.joining(", "))));
    }
    if (missing.stream().anyMatch(ListedValue::isRounded)) {
      replies.warn(Message.of("workstation.batch.rounded"));
    }
  }

  private String named(ListedValue value) {
    return replies.say("workstation.batch.value", Unicode.printable(value.text()), value.line());
  }

  /** Keys, then the names of the files in the download folder. */
  @Override
  public List<String> words(String arguments) {
    if (!arguments.contains(" ")) {
      return CommandWord.continuing(
          arguments, searches.keys().stream().map(SearchKey::name).toList());
    }
    String begun = arguments.substring(arguments.lastIndexOf(' ') + 1);
    return downloads.stream()
        .flatMap(folder -> Stream.ofNullable(folder.toFile().list()).flatMap(Stream::of))
        .filter(name -> name.startsWith(begun) && name.equals(Unicode.printable(name)))
        .sorted()
        .toList();
  }
}
