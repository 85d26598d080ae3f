package picaterm.catalog.saving;

import static picaterm.text.Severity.ERROR;
import static picaterm.text.Severity.WARNING;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import picaterm.catalog.Hierarchy;
import picaterm.catalog.Reciprocal;
import picaterm.catalog.redirect.Stubs;
import picaterm.catalog.state.OpenCatalog;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.BroughtHeading;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.Subfields;
import picaterm.record.internal.TitleFields;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.validation.Finding;

/**
 * The rules on links that only a catalogue can check. Links that were there before are not checked.
 */
public final class LinkRules {

  private final PicaRecord before;
  private final PicaRecord after;
  private final Directories directories;
  private final Directory directory;
  private final OpenCatalog catalog;
  private final LinkTargets targets;
  private final List<Finding> findings = new ArrayList<>();

  LinkRules(PicaRecord before, PicaRecord after, OpenCatalog catalog, LinkTargets targets) {
    this.targets = targets;
    this.before = before;
    this.after = after;
    this.directories = catalog.directories();
    this.directory = directories.forType(after.type());
    this.catalog = catalog;
  }

  /** Whether the record before had no field of this tag with this target. */
  public static boolean isNew(Field field, PicaRecord before) {
    Optional<String> target = Links.target(field);
    if (target.isEmpty()) {
      return false;
    }
    for (Field old : before.fields()) {
      if (old.is(field.tag().name()) && Links.target(old).equals(target)) {
        return false;
      }
    }
    return true;
  }

  /** Whether any link in the record's fields of this field's tag leads to the target. */
  public static boolean hasLink(PicaRecord record, Field field, String target) {
    for (Field other : record.fields()) {
      if (other.is(field.tag().name()) && Links.targets(other).contains(target)) {
        return true;
      }
    }
    return false;
  }

  /**
   * @param withParts whether to read all parts of a multipart work, which is too much for each key
   */
  List<Finding> check(boolean withParts) {
    for (int i = 0; i < after.fields().size(); i++) {
      Field field = after.fields().get(i);
      if (field.value('9').isEmpty()) {
        continue;
      }
      if (isNew(field, before) || (before.idn().isEmpty() && leadsToRemoved(field))) {
        int index = i;
        fault(field, Links.target(field).orElseThrow())
            .ifPresent(fault -> report(ERROR, index, fault));
      }
      checkFurtherLinks(field, i);
    }
    checkPartsTerms(withParts);
    return findings;
  }

  /**
   * A link that was copied from a model record is checked for a deleted or redirected target,
   * although it does not count as new.
   */
  private boolean leadsToRemoved(Field field) {
    return Links.target(field).filter(this::isRemoved).isPresent();
  }

  private boolean isRemoved(String idn) {
    return catalog.isDeleted(idn) || targets.find(idn).flatMap(Stubs::barsLinks).isPresent();
  }

  /** A further link, as to the second publisher of a 4030, must not lead to a removed record. */
  private void checkFurtherLinks(Field field, int index) {
    List<String> all = Links.targets(field);
    for (int i = 1; i < all.size(); i++) {
      String idn = all.get(i);
      if ((before.idn().isEmpty() || !hasLink(before, field, idn)) && isRemoved(idn)) {
        fault(field, idn).ifPresent(fault -> report(ERROR, index, fault));
      }
    }
  }

  private Optional<Message> fault(Field field, String idn) {
    List<String> types = directory.of(field).map(FieldDefinition::linkTypes).orElse(List.of());
    if (idn.equals(self())) {
      return Optional.of(Message.of("catalog.link-to-itself"));
    }
    Optional<PicaRecord> found = targets.find(idn);
    if (found.isPresent()) {
      Optional<Message> redirected = Stubs.barsLinks(found.get());
      if (redirected.isPresent()) {
        return redirected;
      }
      String type = found.get().type();
      return types.isEmpty() || types.stream().anyMatch(type::startsWith)
          ? faultOfTarget(field, idn, new RecordType(type))
          : Optional.of(wrongType(idn, List.of(type), types));
    }
    BroughtHeading brought = new Links(directories).brought(idn, targets).orElse(null);
    if (brought == null) {
      return types.isEmpty() && isKnownNumber(field, idn) ? Optional.empty() : unknown(idn);
    }
    if (!brought.suits(types)) {
      return Optional.of(
          brought.possibleTypes().isEmpty()
              ? Message.of("catalog.link-is-title", idn, String.join(", ", types))
              : wrongType(idn, brought.possibleTypes(), types));
    }
    if (!brought.type().isEmpty()) {
      return faultOfTarget(field, idn, new RecordType(brought.type()));
    }
    return brought.isAuthority() && !after.isAuthority() && needsTitle(field)
        ? Optional.of(
            Message.of("catalog.link-needs-title", idn, String.join(", ", brought.possibleTypes())))
        : Optional.empty();
  }

  private static boolean needsTitle(Field field) {
    return Hierarchy.leadsUp(field) || Reciprocal.applies(field);
  }

  /**
   * Some links, as to a publisher in 4030, never bring an expansion; their field vouches for them.
   */
  private boolean isKnownNumber(Field field, String idn) {
    return !catalog.isDeleted(idn) && catalog.index().hasBareLink(idn, field.tag());
  }

  private Optional<Message> unknown(String idn) {
    // A wrong check character is the validator's finding.
    return catalog
        .damageOf(idn)
        .or(
            () ->
                Optional.of(Message.of("catalog.link-unknown", idn))
                    .filter(any -> Idn.isValid(idn)));
  }

  private static Message wrongType(String idn, List<String> found, List<String> expected) {
    return Message.of(
        "catalog.link-wrong-type", idn, String.join(", ", found), String.join(", ", expected));
  }

  private Optional<Message> faultOfTarget(Field field, String idn, RecordType target) {
    if (after.isAuthority() || (target.isMusicSeries() && Hierarchy.leadsUp(field))) {
      return Optional.empty();
    }
    if (target.isReference()) {
      return Optional.of(Message.of("catalog.link-to-reference", idn));
    }
    if (target.isAuthority() && needsTitle(field)) {
      return Optional.of(Message.of("catalog.link-needs-title", idn, target.code()));
    }
    if (Hierarchy.leadsUp(field) && !target.isWhole()) {
      return Optional.of(Message.of("catalog.link-not-upward", idn, target.code()));
    }
    return Hierarchy.leadsUp(field) && Hierarchy.reaches(idn, self(), targets)
        ? Optional.of(Message.of("catalog.link-cycle", idn))
        : Optional.empty();
  }

  private String self() {
    return before.idn().map(Idn::canonical).orElse("");
  }

  /** A multipart work names each form term of its parts once; either side may break that. */
  private void checkPartsTerms(boolean withParts) {
    if (after.isAuthority()) {
      return;
    }
    if (withParts && RecordType.of(after).isMultipart() && before.idn().isPresent()) {
      String idn = Idn.canonical(before.idn().get());
      List<PicaRecord> parts =
          catalog.records(catalog.index().linkingTo(idn)).stream()
              .filter(part -> Hierarchy.parents(part).contains(idn))
              .toList();
      missingTerms(parts, after)
          .ifPresent(
              terms ->
                  findings.add(
                      Finding.ofField(WARNING, -1, Message.of("catalog.terms-of-parts", terms))));
    }
    for (String idn : Hierarchy.parents(after)) {
      targets
          .find(idn)
          .filter(whole -> RecordType.of(whole).isMultipart())
          .flatMap(whole -> missingTerms(List.of(after), whole))
          .ifPresent(
              terms ->
                  report(
                      WARNING,
                      after.fields().indexOf(after.fields(TitleFields.FORM_TERM).get(0)),
                      Message.of("catalog.terms-of-whole", idn, terms)));
    }
  }

  private Optional<String> missingTerms(List<PicaRecord> parts, PicaRecord whole) {
    Set<String> present =
        whole.fields(TitleFields.FORM_TERM).stream()
            .flatMap(field -> Links.target(field).stream())
            .collect(Collectors.toSet());
    String missing =
        parts.stream()
            .flatMap(part -> part.fields(TitleFields.FORM_TERM).stream())
            .filter(field -> Links.target(field).filter(idn -> !present.contains(idn)).isPresent())
            .map(field -> new Links(directories).heading(directory, field, catalog))
            .distinct()
            .collect(Collectors.joining(", "));
    return missing.isEmpty() ? Optional.empty() : Optional.of(missing);
  }

  private void report(Severity severity, int index, Message message) {
    Field field = after.fields().get(index);
    int subfield = Subfields.indexOf(field.subfields(), '9');
    String name = directory.of(field).map(FieldDefinition::number).orElse(field.tag().toString());
    findings.add(
        new Finding(
            severity, index, subfield, 0, Message.of("validation.in-field", name, message)));
  }
}
