package picaterm.workstation.remote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.catalog.Right;
import picaterm.exchange.SruResponse;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.sru.RemoteSearch;
import picaterm.sru.provider.Provider;
import picaterm.sru.provider.Providers;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Unicode;
import picaterm.workstation.session.Cancellation;
import picaterm.workstation.session.CatalogAccess;

/** Searches the target "gnd" for records to link to, and stores them here. */
public record Gnd(CatalogAccess access, Cancellation cancellation, Providers providers) {
  /** The DNB sends no more records in one answer. */
  private static final int PAGE = 100;

  private static final int NUMBERS_AT_ONCE = 20;
  private static final int MOST_WORDS = 12;
  private static final int SHORTEST_TRUNCATED = 3;
  private static final Set<String> KEYS = Set.of("all", "per", "bbg", "nid", "idn");

  /** The first hits of a search, and how many more the server has. */
  public record Found(List<PicaRecord> records, int unseen) {}

  public boolean isSetUp() {
    return access.reachable(providers).gnd().isPresent();
  }

  /**
   * Searches for whole words, and for their beginnings only if that finds nothing, so that Mann is
   * not lost among the Mannheims. Initials are left out.
   *
   * @param types the beginnings of the record types that are wanted, such as Tp
   */
  public Found named(String name, List<String> types) {
    boolean persons = types.stream().allMatch(type -> new RecordType(type).isPersonOrName());
    List<String> words =
        Stream.of(Unicode.nfc(name).split("[^\\p{L}\\p{M}\\p{N}]+", -1))
            .filter(word -> !word.isEmpty() && !word.matches("\\p{IsLatin}"))
            .filter(word -> !(persons && word.matches("\\d+")))
            .limit(MOST_WORDS)
            .toList();
    if (words.isEmpty()) {
      throw new Refusal("workstation.gnd.no-words");
    }
    String key = persons ? "per " : "all ";
    String limit =
        types.contains(RecordType.AUTHORITY)
            ? ""
            : types.stream()
                .map(type -> "bbg " + type + "?")
                .collect(Collectors.joining(" oder ", " und (", ")"));
    Found whole = search(key + terms(words, "") + limit);
    return whole.records().isEmpty() ? search(key + terms(words, "?") + limit) : whole;
  }

  private static String terms(List<String> words, String mask) {
    return words.stream()
        .map(word -> '"' + word + (word.length() < SHORTEST_TRUNCATED ? "" : mask) + '"')
        .collect(Collectors.joining(" "));
  }

  /** The records that have one of these as their GND number or IDN. */
  public List<PicaRecord> numbered(List<String> numbers) {
    List<PicaRecord> records = new ArrayList<>();
    for (int from = 0; from < numbers.size(); from += NUMBERS_AT_ONCE) {
      String query =
          numbers.stream()
              .skip(from)
              .limit(NUMBERS_AT_ONCE)
              .map(number -> "nid " + number + (number.contains("-") ? "" : " oder idn " + number))
              .collect(Collectors.joining(" oder "));
      records.addAll(search(query).records());
    }
    return records.stream().distinct().toList();
  }

  /** Whether the record has this GND number or IDN. */
  public static boolean answersTo(PicaRecord record, String number) {
    return GndNumbers.has(record, number)
        || record.idn().filter(number::equalsIgnoreCase).isPresent();
  }

  /**
   * Stores the record, unless it is here already, and returns its IDN here. What was corrected here
   * is never replaced.
   */
  public String takeOver(PicaRecord found, Consumer<Message> warnings) {
    access.require(Right.EDIT);
    Optional<String> number = AuthorityFields.gndNumber(found);
    Optional<String> here = number.flatMap(each -> GndNumbers.idnOf(access, each));
    if (here.isPresent()) {
      return here.get();
    }
    String idn = found.idn().orElseThrow(() -> new Refusal("workstation.remote.no-idn"));
    if (GndNumbers.isTakenByAnother(access, idn, number.orElse(""))) {
      throw new Refusal("workstation.gnd.idn-taken", idn);
    }
    if (access.catalog().get(idn).isEmpty()) {
      PicaRecord record =
          new RemoteLinks(access, provider(), new PicaRecord(found.titleFields()))
              .resolved(field -> warnings.accept(Message.of("workstation.remote.dropped", field)));
      access.catalog().takeOver(record, access.user()).ifPresent(warnings);
    }
    return idn;
  }

  /** Records that are being redirected or deleted take no new links, and are left out. */
  private Found search(String query) {
    Provider gnd = provider();
    SruResponse response =
        new RemoteSearch(gnd, query, KEYS::contains)
            .fetch(1, PAGE, cancellation.waitingFor(gnd.name()));
    List<PicaRecord> records =
        response.entries().stream()
            .flatMap(entry -> entry.record().stream())
            .filter(record -> record.isAuthority() && !AuthorityFields.isBeingRemoved(record))
            .toList();
    int read =
        (int) response.entries().stream().filter(entry -> entry.record().isPresent()).count();
    return new Found(records, Math.max(0, response.total() - read));
  }

  private Provider provider() {
    return access
        .reachable(providers)
        .gnd()
        .orElseThrow(() -> new Refusal("workstation.gnd.not-set-up"));
  }
}
