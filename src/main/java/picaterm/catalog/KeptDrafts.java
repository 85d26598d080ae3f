package picaterm.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import picaterm.catalog.state.DeferredTableWriter;
import picaterm.catalog.state.OpenCatalog;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.store.DamagedData;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;

/** Editors' texts that are not saved yet, kept durably so that a crash loses no typing. */
public final class KeptDrafts {
  /** Holds a JSON object per draft, under the user's name and a random part. */
  static final String TABLE = "drafts";

  /** A draft as it was last kept. */
  public record Kept(String key, Draft draft, String text, ZonedDateTime time) {}

  private final OpenCatalog openCatalog;
  private final Store store;
  private final DeferredTableWriter writer;

  /** The drafts that some editor has open, which are not offered to anyone, each with its ILN. */
  private final Map<String, Integer> open = new ConcurrentHashMap<>();

  KeptDrafts(OpenCatalog openCatalog) {
    this.openCatalog = openCatalog;
    store = openCatalog.store();
    writer = new DeferredTableWriter(openCatalog, TABLE);
  }

  /** The store's number of the record that an open draft corrects. */
  private final Map<String, Integer> correcting = new ConcurrentHashMap<>();

  /** Notes what an open draft corrects, and returns the names of those who have that open too. */
  public List<String> announce(String key, Draft draft) {
    int number = draft.base().map(StoredRecord::number).orElse(0);
    if (number == 0) {
      return List.of();
    }
    correcting.put(key, number);
    return editors(number).stream()
        .filter(other -> !other.equals(key))
        .map(KeptDrafts::userOf)
        .distinct()
        .sorted()
        .toList();
  }

  /** The names of those who have the record with this number in an editor. */
  public List<String> usersAt(int number) {
    return editors(number).stream().map(KeptDrafts::userOf).distinct().sorted().toList();
  }

  private List<String> editors(int number) {
    return correcting.entrySet().stream()
        .filter(entry -> entry.getValue() == number)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String userOf(String key) {
    return key.substring(0, key.lastIndexOf('\n'));
  }

  /** A key for a draft that an editor opens now. Nothing is stored until {@link #keep}. */
  public String begin(User user) {
    String key = user.name() + "\n" + UUID.randomUUID();
    open.put(key, user.iln());
    return key;
  }

  /** Takes a waiting draft into an editor; false if another has just done so. */
  public boolean resume(Kept kept) {
    return open.putIfAbsent(kept.key(), library(kept)) == null;
  }

  /** Refuses a correction that was begun in another library, whose copies its text holds. */
  public void requireOwnLibrary(Kept kept, User user) {
    int library = library(kept);
    if (kept.draft().base().isPresent() && library != 0 && library != user.iln()) {
      throw new Refusal("catalog.draft-of-other-library", library);
    }
  }

  /** The ILN under which the draft was begun, or 0 if none was stored with it. */
  private int library(Kept kept) {
    return store
        .table(TABLE)
        .get(kept.key())
        .map(bytes -> (Integer) json(bytes).getOrDefault("iln", 0))
        .orElse(0);
  }

  /**
   * Keeps a draft without waiting for the disk. All users' drafts are written together a moment
   * later.
   *
   * @throws Refusal if the last attempt to write drafts has failed
   */
  public void keep(String key, Draft draft, String text) {
    Map<String, Object> json =
        Map.of(
            "record", draft.base().map(StoredRecord::number).orElse(0),
            "version", draft.base().map(StoredRecord::version).orElse(0),
            "iln", open.getOrDefault(key, 0),
            "copy", draft.copy().orElse(0),
            "model", draft.model().fields().stream().map(KeptDrafts::strings).toList(),
            "time", ZonedDateTime.now(openCatalog.clock()).toString(),
            "text", text);
    try {
      writer.put(key, JSON.std.asString(json).getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Marks the draft as no longer open, so that it is offered to the user again. */
  public void release(String key) {
    correcting.remove(key);
    try {
      writer.finish(key);
    } finally {
      open.remove(key);
    }
  }

  public void drop(String key) {
    try {
      writer.remove(key);
    } finally {
      release(key);
    }
  }

  /** The user's drafts that no editor has open, newest first, without those that are damaged. */
  public List<Kept> waiting(User user) {
    return waiting(user, damage -> {});
  }

  /** The same, naming each that cannot be read, or whose record cannot. */
  @Internal
  public List<Kept> waiting(User user, Consumer<Message> damaged) {
    List<Kept> waiting = new ArrayList<>();
    for (String key : store.table(TABLE).keys(user.name() + "\n")) {
      try {
        if (!open.containsKey(key)) {
          value(key, user).map(bytes -> decode(key, bytes)).ifPresent(waiting::add);
        }
      } catch (DamagedData damage) {
        damaged.accept(Message.of("catalog.draft-damaged", damage.reason()));
      }
    }
    return waiting.stream().sorted(Comparator.comparing(Kept::time).reversed()).toList();
  }

  private Optional<byte[]> value(String key, User user) {
    try {
      return store.table(TABLE).get(key);
    } catch (DamagedData damage) {
      throw new DamagedData(
          Message.of("store.unreadable", Message.of("catalog.table.draft", user.name())), damage);
    }
  }

  private static Map<String, Object> json(byte[] bytes) {
    try {
      return JSON.std.mapFrom(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Kept decode(String key, byte[] bytes) {
    Map<String, Object> json = json(bytes);
    int number = (Integer) json.getOrDefault("record", 0);
    int version = (Integer) json.getOrDefault("version", 0);
    int copy = (Integer) json.getOrDefault("copy", 0);
    Optional<StoredRecord> base =
        number == 0
            ? Optional.empty()
            : store
                .version(number, version)
                .map(record -> new StoredRecord(number, version, record));
    PicaRecord model =
        new PicaRecord(
            ((List<?>) json.getOrDefault("model", List.of()))
                .stream().map(each -> field((List<?>) each)).toList());
    return new Kept(
        key,
        new Draft(base, copy == 0 ? OptionalInt.empty() : OptionalInt.of(copy), model),
        String.valueOf(json.get("text")),
        ZonedDateTime.parse(String.valueOf(json.get("time"))));
  }

  /** The tag, then each subfield as its code and value. */
  private static List<String> strings(Field field) {
    List<String> strings = new ArrayList<>(List.of(field.tag().toString()));
    field.subfields().forEach(subfield -> strings.add(subfield.code() + subfield.value()));
    return strings;
  }

  private static Field field(List<?> strings) {
    return new Field(
        Tag.of(strings.get(0).toString()),
        strings.stream()
            .skip(1)
            .map(Object::toString)
            .map(each -> new Subfield(each.charAt(0), each.substring(1)))
            .toList());
  }
}
