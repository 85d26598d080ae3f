package picaterm.pica3;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.pica3.Texts.DIRECTORIES;
import static picaterm.pica3.Texts.PICA3;
import static picaterm.record.Records.field;
import static picaterm.record.Records.record;

import java.util.List;
import org.junit.jupiter.api.Test;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.text.Language;
import picaterm.text.Span;
import picaterm.text.Style;

class Pica3Test {
  private final PicaRecord book =
      record(
          """
          001A $01140:01-02-03
          001B $01141:04-05-06$t07:08:09.000
          001D $09999:99-99-99
          001U $0utf8
          002@ $0Aa
          003@ $0123456789
          021A $aMühle
          028A $999$7Tp1$E1902$dOtto$aFink$4aut
          041A/00 $az Geschichte
          042@ $a1
          101@ $a1
          209A/01 $aA 1$x00
          208@/01 $a01-02-03$bx
          101@ $a2
          209A/03 $aB 2$x00
          """);

  @Test
  void fieldsAreShownByNumberAndCopiesUnderTheirHeadLine() {
    assertThat(Texts.show(book, LinkTargets.NONE))
        .isEqualTo(
            """
            0500 Aa
            3000 !99!Fink, Otto [Tp1]$4aut
            4000 Mühle
            5100 :z Geschichte
            042@ $a1
            [ILN 1]
            7001 01-02-03 : x
            7100 A 1
            [ILN 2]
            7003
            7100 B 2
            """);
    assertThat(Texts.show(book.seenBy(1), LinkTargets.NONE)).doesNotContain("ILN");
    assertThat(PICA3.stampLine(book))
        .isEqualTo("Eingabe: 1140:01-02-03 Änderung: 1141:04-05-06 07:08:09 Status: 9999:99-99-99");
  }

  @Test
  void aFileKeepsTheLibrariesAndTheTextAfterALink() {
    String file = Texts.text(PICA3.showForFile(book.seenBy(2), LinkTargets.NONE));
    assertThat(Texts.fields(PICA3.readFromFile(file)))
        .contains(field("028A $999$8Fink, Otto [Tp1]$4aut"), field("021A $aMühle"))
        .endsWith(field("101@ $a2"), field("209A/03 $aB 2$x00"));
  }

  @Test
  void untouchedLinesGiveBackTheStoredFieldAndTypedOnesAreDecomposed() {
    Reading reading =
        read(
            "SET: S1\r\nEingabe: x\r\n\r\n4000 Mühle\r\n4201 Mühle\r\n5100 :z Geschichte\r\n4030\r\n4180 ##!!\r\n9999",
            book);
    assertThat(Texts.fields(reading))
        .containsExactly(
            field("021A $aMühle"), field("037A $aMu\u0308hle"), field("041A/00 $az Geschichte"));
    assertThat(reading.fields()).map(TypedField::untouched).containsExactly(true, false, true);
    assertThat(reading.fields()).map(TypedField::line).containsExactly(4, 5, 6);
  }

  @Test
  void aLinkThatStaysKeepsTheExpansionItBrought() {
    TypedField moved = read("3010 !99!Fink, Otto [Tp1]$4edt", book).fields().get(0);
    assertThat(moved.field()).isEqualTo(field("028C $999$7Tp1$E1902$dOtto$aFink$4edt"));
    assertThat(List.of(moved.column(0), moved.column(5))).containsExactly(7, 28);
    assertThat(Texts.fields(read("3000 !98!Fink, Otto [Tp1]$4aut", book)))
        .containsExactly(field("028A $998$4aut"));
  }

  @Test
  void changingTheRecordTypeLeavesUntouchedLinesAlone() {
    PicaRecord letter = record("002@ $0Da\n017A $aph0$akrr");
    assertThat(Texts.fields(read("0500 Aa\n0600 ph0,krr", letter)))
        .containsExactly(field("002@ $0Aa"), field("017A $aph0$akrr"));
  }

  @Test
  void columnsFollowTheStoredOrderAndCountCodePoints() {
    TypedField name = read("3000 𝔄msel, Ida", PicaRecord.EMPTY).fields().get(0);
    assertThat(List.of(name.column(0), name.column(1))).containsExactly(13, 6);
  }

  @Test
  void allFaultsAreReportedWithTheirPlace() {
    Reading reading =
        read(
            "4000 Moos  : Roman\n9z99 x\n9999 x\n1500 ger\n3000 !123\n021A $?Farn\n021A Farn\n7100 A 1\n1131 !!$y2019",
            PicaRecord.EMPTY);
    assertThat(reading.fields()).hasSize(1);
    assertThat(reading.faults())
        .map(fault -> Language.ENGLISH.say(fault.inText()))
        .zipSatisfy(
            List.of(
                "1, column 10: Field 4000: one blank too many",
                "2, column 1: \"9z99\" is not a field number",
                "3, column 1: There is no field 9999",
                "4, column 6: Field 1500: a control character is missing before \"ger\". Expected: /1",
                "5, column 6: Field 3000: \"!123\" is not a link",
                "6, column 7: Field 021A: \"$?\" is not a subfield code",
                "7, column 6: Field 021A: a subfield code",
                "8, column 1: Field 7100 belongs to a copy",
                "9, column 6: Field 1131: \"!!\""),
            (message, expected) -> assertThat(message).contains(expected));
  }

  @Test
  void authorityNumbersAreKnownEvenBeforeTheTypeIsTyped() {
    assertThat(Texts.fields(read("150 Moos", PicaRecord.EMPTY)))
        .containsExactly(field("041A $aMoos"));
    assertThat(Pica3.typeOf("4201 0500 x\n0500 Daxe \n")).isEqualTo("Daxe");
  }

  @Test
  void whatIsBeingTypedAfterAnExpansionIsNotPartOfIt() {
    assertThat(
            PICA3.highlight("3000 !99!Fink [Tp1]$", DIRECTORIES.title(), LinkTargets.NONE).spans())
        .containsExactly(
            new Span("3000", Style.NUMBER),
            Span.plain(" "),
            new Span("!", Style.CONTROL),
            new Span("99", Style.LINK),
            new Span("!", Style.CONTROL),
            new Span("Fink [Tp1]", Style.EXPANSION),
            new Span("$", Style.FAINT));
  }

  @Test
  void newFieldsAreSortedInAndOldOnesStayWhereTheyWere() {
    List<Field> before =
        record("021A $aMoos\n047A $a1\n033A $pAach\n033A $pBonn\n010@ $ager").fields();
    List<Field> typed =
        record(
                "010@ $aeng\n021A $aMoos\n033A $pBonn\n033A $pCelle\n033A $pAach\n047A $a1\n002@ $0Aa\n050E $ax")
            .fields();
    assertThat(new PicaRecord(FieldOrder.arrange(before, typed)))
        .isEqualTo(
            record(
                "002@ $0Aa\n021A $aMoos\n047A $a1\n033A $pBonn\n033A $pCelle\n033A $pAach\n010@ $aeng\n050E $ax"));
  }

  private static Reading read(String text, PicaRecord before) {
    return PICA3.read(text, before, LinkTargets.NONE);
  }
}
