package picaterm.search.update;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32C;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.BroughtHeading;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.RedirectFields;
import picaterm.record.internal.SystemFields;
import picaterm.search.index.IndexEntries;
import picaterm.search.index.ShelfmarkTerms;
import picaterm.search.key.FieldRoutine;
import picaterm.search.key.KeyTable;
import picaterm.search.order.SortValues;
import picaterm.search.term.Folding;
import picaterm.search.term.IndexField;

/** Takes from a record what the field directories give to each key. Thread-safe. */
final class TermExtraction {
  /**
   * Raise this whenever a routine, the folding or a built-in link target changes what a record puts
   * into the index; indexes made before then rebuild themselves.
   */
  private static final int LAYOUT = 11;

  /** What is the same for all fields of one definition. */
  private record Plan(String presence, List<Feed> feeds, boolean linked, boolean withCreator) {}

  private final KeyTable keys;
  private final Directories directories;
  private final Links links;
  private final IndexField presence;
  private final Map<Directory, Map<String, Plan>> plans = new ConcurrentHashMap<>();

  TermExtraction(KeyTable keys, Directories directories) {
    this.keys = keys;
    this.directories = directories;
    this.links = new Links(directories);
    this.presence =
        keys.list().stream()
            .filter(key -> key.routine() instanceof FieldRoutine)
            .map(key -> IndexField.of(key, ""))
            .findFirst()
            .orElseThrow();
  }

  /** Changes with anything that decides what a record puts into the index. */
  String fingerprint() {
    StringBuilder rules = new StringBuilder(keys.source());
    for (Directory directory :
        List.of(directories.title(), directories.archive(), directories.authority())) {
      for (FieldDefinition field : directory.fields()) {
        rules
            .append('\n')
            .append(field.number())
            .append(field.tag())
            .append(new TreeMap<>(field.index()));
      }
    }
    CRC32C digest = new CRC32C();
    digest.update(rules.toString().getBytes(UTF_8));
    return LAYOUT + "-" + Folding.ICU_VERSION + "-" + Long.toHexString(digest.getValue());
  }

  void add(int number, PicaRecord record, TargetNames targets, IndexEntries entries) {
    boolean authority = record.isAuthority();
    entries.begin(number, authority);
    Directory directory = directories.forType(record.type());
    Map<String, Plan> known = plans.computeIfAbsent(directory, any -> new ConcurrentHashMap<>());
    if (RedirectFields.isStub(record)) {
      // A stub is found by its IDN alone.
      LinkTerms.addStub(entries, record);
      for (Field idn : record.fields(SystemFields.IDN)) {
        new Feed(keys.named("idn").orElseThrow(), "0")
            .index(idn.values('0'), idn, record, "", entries);
      }
      new SortValues(record, field -> "", link -> "").addTo(entries);
      return;
    }
    String iln = "";
    for (Field field : record.fields()) {
      if (field.is(Holding.OPENER)) {
        iln = new Holding(List.of(field)).library();
      }
      if (field.is(CopyFields.SHELFMARK) && field.value('a').isPresent()) {
        ShelfmarkTerms.add(entries, record, iln, field.value('a').get());
      }
      Plan plan = plan(directory, field, known);
      entries.term(presence, plan.presence());
      Optional<String> target = Links.target(field);
      TargetNames.Names names = TargetNames.Names.UNKNOWN;
      Field own = field;
      if (target.isPresent()) {
        boolean mayBeOutside = true;
        // An authority record's heading may hold its target's, as a work's holds its creator's.
        if (plan.linked() || authority || SortValues.dependOn(field)) {
          TargetNames.Names present = targets.names(target.get());
          LinkTerms.add(entries, target.get(), present.digest());
          mayBeOutside = present.all().isEmpty();
          names =
              plan.linked() ? linkedNames(directory, field, present, plan.withCreator()) : names;
        } else {
          LinkTerms.add(entries, target.get(), "");
        }
        if (mayBeOutside) {
          BroughtHeading.in(directory, field)
              .ifPresentOrElse(
                  heading -> BroughtTerms.add(entries, target.get(), heading),
                  () -> BroughtTerms.addBare(entries, target.get(), field.tag()));
        }
        own = links.own(directory, field);
        for (String further : Links.targets(field)) {
          if (!further.equals(target.get())) {
            LinkTerms.add(entries, further, "");
          }
        }
      }
      for (Feed feed : plan.feeds()) {
        if (feed.appliesTo(field)) {
          feed.index(feed.values(field, own, authority), own, record, iln, entries);
          feed.index(feed.values(names), own, record, iln, entries);
        }
      }
    }
    new SortValues(
            record,
            field -> heading(directory, field, targets),
            link -> links.markedHeading(directory, link, targets))
        .addTo(entries);
  }

  private String heading(Directory directory, Field field, TargetNames targets) {
    TargetNames.Names known =
        Links.target(field).map(targets::names).orElse(TargetNames.Names.UNKNOWN);
    return linkedNames(directory, field, known, /* withCreator= */ false).all().get(0);
  }

  private Plan plan(Directory directory, Field field, Map<String, Plan> known) {
    FieldDefinition definition = directory.of(field).orElse(null);
    if (definition == null) {
      return new Plan(FieldRoutine.value("", field.tag()), List.of(), false, false);
    }
    Plan plan = known.get(definition.number());
    if (plan == null) {
      plan = plan(definition);
      known.put(definition.number(), plan);
    }
    return plan;
  }

  private Plan plan(FieldDefinition definition) {
    List<Feed> feeds = new ArrayList<>();
    definition
        .index()
        .forEach(
            (name, codes) -> keys.named(name).ifPresent(key -> feeds.add(new Feed(key, codes))));
    return new Plan(
        FieldRoutine.value(definition.number(), definition.tag()),
        feeds,
        feeds.stream().anyMatch(Feed::followsLink),
        feeds.stream().anyMatch(Feed::takesCreator));
  }

  /** What the link brought counts where its target is not in the catalogue. */
  private TargetNames.Names linkedNames(
      Directory directory, Field field, TargetNames.Names known, boolean withCreator) {
    if (!known.all().isEmpty()) {
      return known;
    }
    Optional<BroughtHeading.MainEntry> creator =
        withCreator
            ? BroughtHeading.in(directory, field).flatMap(BroughtHeading::mainEntry)
            : Optional.empty();
    return new TargetNames.Names(
        List.of(links.heading(directory, field, LinkTargets.NONE)),
        creator.map(BroughtHeading.MainEntry::name).stream().toList(),
        creator.filter(BroughtHeading.MainEntry::person).isPresent(),
        known.digest());
  }
}
