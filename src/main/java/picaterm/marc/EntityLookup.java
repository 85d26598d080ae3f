package picaterm.marc;

import java.util.List;
import java.util.Optional;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.Subfields;
import picaterm.record.internal.TitleFields;

/** Finds whom or what a field names: in the linked record, in its expansion, or in its own text. */
final class EntityLookup {

  private final Directories directories;
  private final Links links;
  private final LinkTargets targets;

  EntityLookup(Directories directories, Links links, LinkTargets targets) {
    this.directories = directories;
    this.links = links;
    this.targets = targets;
  }

  Entity named(PicaRecord record, Field field) {
    // The link of such a name leads to the other file's entry, whose name the field has itself.
    if (record.isAuthority() && AuthorityFields.NAMES_IN_OTHER_FILES.contains(field)) {
      Field own = links.own(directories.authority(), field);
      if (own.value('a').or(() -> own.value('P')).isPresent()) {
        return written(record, own);
      }
    }
    if (NumberSources.isK10plusLink(field) || Links.target(field).isPresent()) {
      Optional<PicaRecord> found = target(field);
      return found.isPresent()
          ? Entity.of(found.get()).by(creator(found.get()))
          : inField(record, field);
    }
    return record.isAuthority() ? written(record, field) : EntityText.unlinked(field);
  }

  /** Each of a record's own names repeats its dates or creator. */
  private Entity written(PicaRecord authority, Field field) {
    Entity name = Entity.written(field);
    if (AuthorityFields.OWN_PERSON_OR_WORK_NAMES.contains(field)) {
      name = name.living(Entity.of(authority).dates()).by(creator(authority));
    }
    return AuthorityFields.RELATIONS.contains(field) ? name : name.codedBy(authority);
  }

  /**
   * A work's creator. Only one link is followed, so works that name each other cause no endless
   * loop.
   */
  private Optional<Entity> creator(PicaRecord work) {
    return work.fields().stream()
        .filter(
            field ->
                Links.namesFirstCreator(field) && AuthorityFields.RELATED_AGENTS.contains(field))
        .findFirst()
        .map(field -> target(field).map(Entity::of).orElseGet(() -> inField(work, field)));
  }

  private Optional<PicaRecord> target(Field field) {
    return NumberSources.isK10plusLink(field)
        ? Optional.empty()
        : Links.target(field).flatMap(targets::find);
  }

  /** The title that a field links to: from its record, else from the expansion. */
  Optional<LinkedTitle> title(PicaRecord record, Field field) {
    if (Links.target(field).isEmpty()) {
      return Optional.empty();
    }
    Directory directory = directories.forType(record.type());
    Optional<PicaRecord> found = target(field);
    if (found.isPresent()) {
      Optional<Entity> creator =
          found.get().fields().stream()
              .filter(TitleFields.MAIN_ENTRIES::contains)
              .findFirst()
              .map(entry -> named(found.get(), entry));
      return Optional.of(
          LinkedTitle.of(found.get(), links.heading(directory, field, targets), creator));
    }
    List<Subfield> expansion = expansion(field, links.own(directory, field));
    return Optional.of(
        Subfields.indexOf(expansion, 'Y') >= 0
            ? LinkedTitle.brought(new Field(field.tag(), expansion))
            : LinkedTitle.called(links.heading(directory, field, idn -> Optional.empty())));
  }

  private static List<Subfield> expansion(Field field, Field own) {
    int link = Subfields.indexOf(field.subfields(), '9') + 1;
    int length = Math.max(0, field.subfields().size() - own.subfields().size());
    return field.subfields().subList(link, link + length);
  }

  private Entity inField(PicaRecord record, Field field) {
    Field own = links.own(directories.forType(record.type()), field);
    Optional<Entity> foreign = EntityText.ofK10plus(field);
    if (foreign.isPresent()) {
      return foreign.get();
    }
    Entity brought = Entity.brought(field, expansion(field, own));
    return brought.name().isEmpty() ? Entity.written(own) : brought;
  }
}
