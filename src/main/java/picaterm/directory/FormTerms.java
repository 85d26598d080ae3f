package picaterm.directory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.SystemFields;
import picaterm.text.Unicode;
import picaterm.text.internal.Internal;

/** The GND terms that field 1131 may link to. Every catalogue knows them without holding them. */
public final class FormTerms {
  /**
   * One term.
   *
   * @param idn empty where it is not known
   * @param subdivisions the subfields of x, y and z that it takes; capitals for those that it needs
   * @param broader the term above it, or empty
   */
  public record Term(
      String name,
      String idn,
      String gndNumber,
      boolean onShortList,
      String subdivisions,
      String broader) {
    public boolean takes(char code) {
      return subdivisions.toLowerCase(Locale.ROOT).indexOf(code) >= 0;
    }

    public boolean needs(char code) {
      return subdivisions.indexOf(Character.toUpperCase(code)) >= 0;
    }

    /** As much of the term's GND record as is known. */
    public PicaRecord record() {
      List<Field> fields =
          new ArrayList<>(
              List.of(SystemFields.type(RecordType.SUBJECT + "1"), SystemFields.idn(idn)));
      if (!gndNumber.isEmpty()) {
        fields.add(Field.of(AuthorityFields.GND_NUMBER, 'a', "gnd").and('0', gndNumber));
      }
      fields.add(Field.of(AuthorityFields.SUBJECT_TERM, 'a', Unicode.nfd(name)));
      return new PicaRecord(fields);
    }
  }

  private final List<Term> terms;
  private final Map<String, Term> byIdn = new HashMap<>();

  /** Without IDNs the terms serve another network, where the DNB's numbers mean other records. */
  FormTerms(boolean withIdns) {
    terms =
        PackedTable.rows("directory/form-terms.tsv", 6).stream()
            .map(
                row ->
                    new Term(
                        row.get(0),
                        withIdns ? row.get(1) : "",
                        row.get(2),
                        !row.get(3).isEmpty(),
                        row.get(4),
                        row.get(5)))
            .toList();
    linkable().forEach(term -> byIdn.put(term.idn(), term));
  }

  /** The record of the term with this IDN, which makes these terms a source of link targets. */
  public Optional<PicaRecord> record(String idn) {
    return withIdn(idn).map(Term::record);
  }

  /** The terms whose IDN is known, in alphabetical order. */
  public List<Term> linkable() {
    return terms.stream().filter(term -> !term.idn().isEmpty()).toList();
  }

  /** All terms, in alphabetical order. */
  @Internal
  public List<Term> all() {
    return terms;
  }

  public Optional<Term> withIdn(String idn) {
    return Optional.ofNullable(byIdn.get(idn));
  }

  public Optional<Term> named(String name) {
    return terms.stream().filter(term -> term.name().equals(Unicode.nfc(name))).findFirst();
  }
}
