package picaterm.catalog.redirect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import picaterm.catalog.copies.OwnHolding;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.FieldOrder;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.internal.LibraryBlocks;
import picaterm.record.internal.SystemFields;
import picaterm.text.Refusal;

/**
 * The winner's blocks with the loser's copies and local fields, library by library. A copy keeps
 * its EPN, and its number if that is free. A block that names no library is the user's.
 */
final class CopyMove {
  private final List<Holding> blocks;
  private final Directory directory;
  private final int ownLibrary;
  private final List<Field> left = new ArrayList<>();
  private int moved;

  CopyMove(List<Holding> winner, List<Holding> loser, Directory directory, int ownLibrary) {
    this.directory = directory;
    this.ownLibrary = ownLibrary;
    blocks = new ArrayList<>(winner);
    loser.stream().filter(block -> !OwnHolding.content(block).isEmpty()).forEach(this::join);
  }

  /** Beside other blocks, one without a 101@ would become a part of the one before it. */
  List<Holding> blocks() {
    return blocks.size() < 2
        ? blocks
        : blocks.stream()
            .map(
                block ->
                    block.fields().get(0).is(Holding.OPENER)
                        ? block
                        : Holding.of(ownLibrary, block.fields()))
            .toList();
  }

  int moved() {
    return moved;
  }

  /** The local fields that do not repeat, and that the winner has with another content. */
  List<Field> left() {
    return left;
  }

  private void join(Holding brought) {
    Holding known =
        blocks.stream()
            .filter(block -> library(block).equals(library(brought)))
            .max(Comparator.comparing(block -> !OwnHolding.content(block).isEmpty()))
            .orElse(null);
    if (known == null) {
      blocks.add(brought);
      moved += brought.copies().size();
      return;
    }
    Holding joined = withLocalFields(known, brought);
    for (Copy copy : brought.copies()) {
      if (known.copies().stream().noneMatch(each -> isSame(each, copy))) {
        joined = joined.with(renumbered(copy, joined));
        moved++;
      }
    }
    blocks.set(blocks.indexOf(known), joined);
  }

  private Holding withLocalFields(Holding known, Holding brought) {
    List<Field> fields = new ArrayList<>(known.localFields());
    for (Field field : brought.localFields()) {
      if (fields.contains(field) || SystemFields.WITHOUT_PICA3.contains(field)) {
        continue;
      }
      boolean fits =
          directory.of(field).map(FieldDefinition::repeatable).orElse(true)
              || fields.stream().noneMatch(each -> each.tag().sameAs(field.tag()));
      (fits ? fields : left).add(field);
    }
    List<Field> all = new ArrayList<>(FieldOrder.arrange(known.localFields(), fields));
    known.copies().forEach(copy -> all.addAll(copy.fields()));
    return new Holding(all);
  }

  private static boolean isSame(Copy one, Copy other) {
    return one.epn().isPresent() && LibraryBlocks.content(one).equals(LibraryBlocks.content(other));
  }

  private Copy renumbered(Copy copy, Holding block) {
    int number = block.copy(copy.number()).isEmpty() ? copy.number() : block.freeCopyNumber();
    if (number > LibraryBlocks.MOST_COPIES) {
      throw new Refusal("catalog.redirect.no-room", library(block), LibraryBlocks.MOST_COPIES);
    }
    return new Copy(
        number,
        copy.fields().stream()
            .map(field -> new Field(field.tag().withNumber(number), field.subfields()))
            .toList());
  }

  private String library(Holding block) {
    return library(block, ownLibrary);
  }

  static String library(Holding block, int ownLibrary) {
    return block.library().isEmpty() ? Integer.toString(ownLibrary) : block.library();
  }
}
