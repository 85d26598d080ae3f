package picaterm.workstation.command.changing;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picaterm.catalog.Draft;
import picaterm.directory.Directory;
import picaterm.record.Holding;
import picaterm.record.Tag;
import picaterm.record.internal.CopyFields;
import picaterm.store.StoredRecord;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.draft.DraftStack;
import picaterm.workstation.draft.EntryMasks;
import picaterm.workstation.place.Selection;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.CommandWord;

/**
 * {@code e [mask]}, {@code e n}, {@code e e1}: opens the editor on a new title, authority or copy.
 */
public record EnterCommand(
    CatalogAccess access, Selection selection, DraftStack drafts, EntryMasks masks)
    implements Command {
  private static final String COPY_MASK = "exemplar";
  private static final Pattern FIRST_COPY = Pattern.compile("7001|E001");

  @Override
  public List<String> names() {
    return List.of("e", "ein", "eingabe", "enter", "\\inv");
  }

  @Override
  public void run(Arguments arguments) {
    Optional<Integer> copy = arguments.takeCopy();
    boolean isCopy = copy.isPresent() || arguments.takeWord("e", "e*", COPY_MASK);
    boolean authority = arguments.takeWord("n", "2");
    arguments.takeWord("t", "1");
    Optional<String> mask = arguments.take(Optional::of).map(masks::text);
    arguments.end();
    if (isCopy || mask.filter(text -> FIRST_COPY.matcher(text).lookingAt()).isPresent()) {
      enterCopy(copy, mask.orElseGet(() -> masks.text(COPY_MASK)));
    } else {
      drafts.openMask(Draft.NEW, mask.orElse(authority ? "005 " : "0500 "));
    }
  }

  private void enterCopy(Optional<Integer> wanted, String mask) {
    StoredRecord stored = selection.record();
    if (stored.record().isAuthority()) {
      throw new Refusal("workstation.authority-has-no-copies");
    }
    Holding own = Draft.of(stored).holding(access.user());
    Directory directory = access.directory(stored.record().type());
    int free = own.freeCopyNumber();
    int number = wanted.orElse(free);
    if (own.copy(number).isPresent()) {
      throw new Refusal("workstation.copy-exists", directory.copyLabel(number), number, free);
    }
    drafts.openMask(
        Draft.ofCopy(stored, number),
        directory.copyHead(number).isPresent()
            ? FIRST_COPY.matcher(mask).replaceFirst(directory.copyLabel(number))
            : inPicaPlus(number));
  }

  /** Another network's directory may know no field of a copy. */
  private static String inPicaPlus(int number) {
    return Tag.of(CopyFields.HEAD).withNumber(number)
        + " $bx\n"
        + Tag.of(CopyFields.SHELFMARK).withNumber(number)
        + " $a"
        + EntryMasks.CURSOR
        + "$x00";
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(
        arguments, Stream.concat(Stream.of("n", "e1", "e*"), masks.names().stream()).toList());
  }

  @Override
  public boolean opensEditor() {
    return true;
  }
}
