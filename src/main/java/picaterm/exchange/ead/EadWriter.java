package picaterm.exchange.ead;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import picaterm.exchange.Surroundings;
import picaterm.exchange.findingaid.ArchivalUnit;
import picaterm.exchange.findingaid.UnitTree;
import picaterm.exchange.findingaid.UnitTree.Placed;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.io.Occurrences;
import picaterm.exchange.io.XmlWriter;
import picaterm.marc.Agency;
import picaterm.pica3.Links;
import picaterm.record.PicaRecord;
import picaterm.record.internal.ArchiveFields;
import picaterm.record.internal.RecordType;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * Writes one Nachlass, whose records arrive in the order of its tree. The text waits in memory,
 * compressed, until the last record has shown that the portal's requirements are met. A unit with
 * {@code 4700 Nur intern} is left out with all below it.
 */
public final class EadWriter implements FormatWriter {
  private final Portal portal;
  private final Surroundings surroundings;
  private final Links links;
  private final UnitTree tree;
  private final PortalRequirements requirements;
  private final Occurrences internal = new Occurrences("exchange.ead.internal");
  private final Occurrences strays = new Occurrences("exchange.ead.strays");
  private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
  private final OutputStream withheld = new DeflaterOutputStream(compressed);
  private final Set<String> ids = new HashSet<>();
  private Optional<String> nachlass = Optional.empty();
  private boolean several;

  /** How many elements are open around a part of depth 1; 0 before the first part. */
  private int partsDepth;

  /** The units deeper than this lie below one that was left out. */
  private int hiddenBelow = Integer.MAX_VALUE;

  private Occurrences hidden = internal;

  private EadWriter(Portal portal, Surroundings around) {
    this.portal = portal;
    // Both portals are German, whatever the user's language.
    surroundings =
        new Surroundings(
            around.directories(), around.targets(), Language.GERMAN, around.set(), around.total());
    links = new Links(around.directories());
    tree = new UnitTree(surroundings);
    requirements = new PortalRequirements(portal);
  }

  public static EadWriter kalliope(Surroundings surroundings, Agency agency) {
    return new EadWriter(new KalliopePortal(agency), surroundings);
  }

  public static EadWriter ddb(Surroundings surroundings, Agency agency) {
    return new EadWriter(new DdbPortal(agency), surroundings);
  }

  @Override
  public boolean carries(int codePoint) {
    return XmlWriter.allows(codePoint);
  }

  @Override
  public String write(PicaRecord record) {
    tree.add(record).forEach(this::add);
    return "";
  }

  private void add(Placed placed) {
    String label = placed.unit().idn().isEmpty() ? placed.unit().title() : placed.unit().idn();
    if (placed.depth() <= hiddenBelow) {
      boolean stray = placed.depth() == 0 && !RecordType.of(placed.record()).headsFindingAid();
      hidden = stray ? strays : internal;
      hiddenBelow =
          stray || ArchiveFields.isInternal(placed.record()) ? placed.depth() : Integer.MAX_VALUE;
    }
    if (hiddenBelow != Integer.MAX_VALUE) {
      hidden.add(label);
      return;
    }
    several |= placed.depth() == 0 && nachlass.isPresent();
    if (several) {
      return;
    }
    UnitDescription unit = new UnitDescription(placed, surroundings, links);
    requirements.check(unit, placed.parent(), label);
    if (unit.isRoot()) {
      nachlass = Optional.of(unit.title().isEmpty() ? label : unit.title());
      portal.openWhole(unit, id(placed.unit()));
    } else {
      if (partsDepth == 0) {
        portal.openParts();
        partsDepth = portal.xml.depth();
      }
      portal.xml.closeDownTo(partsDepth + placed.depth() - 1);
      portal.openPart(unit, id(placed.unit()));
    }
    try {
      withheld.write(portal.xml.take().getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A converted file may have records without an IDN, or the same record twice. */
  private String id(ArchivalUnit unit) {
    String id = UnitIds.of(portal.agency.isil(), unit.idn());
    if (unit.idn().isEmpty() || ids.contains(id)) {
      id = UnitIds.of(portal.agency.isil(), "none-" + (ids.size() + 1));
    }
    ids.add(id);
    return id;
  }

  @Override
  public void writeWithheld(OutputStream out) throws IOException {
    withheld.close();
    if (several) {
      throw new Refusal("exchange.ead.several");
    }
    if (nachlass.isEmpty()) {
      throw new Refusal(
          internal.remarks().stream().findFirst().orElseGet(() -> Message.of("exchange.ead.none")),
          null);
    }
    requirements.insist(nachlass.get());
    try (InputStream text =
        new InflaterInputStream(new ByteArrayInputStream(compressed.toByteArray()))) {
      text.transferTo(out);
    }
    portal.xml.closeDownTo(0);
    out.write(portal.xml.take().getBytes(UTF_8));
  }

  @Override
  public List<Message> remarks() {
    return Stream.of(strays.remarks(), internal.remarks(), requirements.remarks())
        .flatMap(List::stream)
        .toList();
  }
}
