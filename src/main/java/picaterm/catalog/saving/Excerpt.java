package picaterm.catalog.saving;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Pica3;
import picaterm.pica3.Reading;
import picaterm.pica3.TypedField;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.Level;
import picaterm.record.PicaRecord;
import picaterm.record.Tag;
import picaterm.record.internal.SystemFields;

/**
 * The part of a record that a change is about. A line that is left alone reads back as its stored
 * field, so only this part needs to be shown and read. It has the record type, the title fields of
 * the given tags, and the library's whole block if one of the tags is a local or copy field's.
 */
public final class Excerpt {
  private final PicaRecord editable;
  private final Set<String> titleTags = new HashSet<>();
  private boolean withBlock;

  private Excerpt(PicaRecord editable, Collection<Tag> tags) {
    this.editable = editable;
    titleTags.add(SystemFields.TYPE);
    for (Tag tag : tags) {
      if (tag.level() == Level.TITLE) {
        titleTags.add(tag.name());
      } else {
        withBlock = true;
      }
    }
  }

  /** None where the type is missing or may change, since it says how all other lines are read. */
  public static Optional<Excerpt> of(PicaRecord editable, Collection<Tag> tags) {
    return editable.type().isEmpty()
            || tags.stream().anyMatch(tag -> tag.name().equals(SystemFields.TYPE))
        ? Optional.empty()
        : Optional.of(new Excerpt(editable, tags));
  }

  public PicaRecord fields() {
    List<Field> fields = new ArrayList<>();
    for (Field field : editable.fields()) {
      if (contains(field)) {
        fields.add(field);
      }
    }
    return new PicaRecord(fields);
  }

  /** The fields of the whole record with this text for the excerpt. The others stand in line 1. */
  Reading read(String text, Pica3 pica3, LinkTargets targets) {
    List<TypedField> fields = new ArrayList<>(editable.fields().size() + 1);
    List<Field> known = new ArrayList<>();
    for (Field field : editable.fields()) {
      boolean inText = contains(field);
      if (!inText && !field.is(Holding.OPENER)) {
        fields.add(new TypedField(field, 1, /* untouched= */ true, List.of()));
      }
      // A new link may take its expansion from any link of the record.
      if (inText || field.value('9').isPresent()) {
        known.add(field);
      }
    }
    Reading reading = pica3.read(text, new PicaRecord(known), targets);
    fields.addAll(reading.fields());
    return new Reading(fields, reading.faults());
  }

  private boolean contains(Field field) {
    return field.tag().level() == Level.TITLE ? titleTags.contains(field.tag().name()) : withBlock;
  }
}
