package picaterm.marc;

import java.util.Optional;
import picaterm.directory.Directories;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.AuthorityFields;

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
    if (Links.target(field).isPresent()) {
      return target(field)
          .map(found -> Entity.of(found).by(creator(found)))
          .orElseGet(() -> inField(record, field));
    }
    boolean ownName =
        record.isAuthority() && AuthorityFields.OWN_PERSON_OR_WORK_NAMES.contains(field);
    return ownName
        ? Entity.written(field).living(Entity.of(record).dates()).by(creator(record))
        : Entity.written(field);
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
    return Links.target(field).flatMap(targets::find);
  }

  private Entity inField(PicaRecord record, Field field) {
    Field own = links.own(directories.forType(record.type()), field);
    int link = field.subfields().stream().map(Subfield::code).toList().indexOf('9') + 1;
    int length = Math.max(0, field.subfields().size() - own.subfields().size());
    Entity brought = Entity.brought(field, field.subfields().subList(link, link + length));
    return brought.name().isEmpty() ? Entity.written(own) : brought;
  }
}
