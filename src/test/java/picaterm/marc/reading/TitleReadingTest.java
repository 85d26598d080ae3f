package picaterm.marc.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.record.Records.field;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marc4j.marc.DataField;
import org.marc4j.marc.MarcFactory;
import org.marc4j.marc.Record;
import picaterm.directory.Directories;
import picaterm.marc.Marc;
import picaterm.marc.mapping.MappingRule;

/** The records are made up. ⏎ separates fields, and # is a blank indicator. */
class TitleReadingTest {
  private static final String PUNCTUATED = "00000nam a2200000 a 4500";
  private static final MarcToPica READER = new MarcToPica(Directories.standard());

  private static Record marc(String leader, String fields) {
    MarcFactory factory = MarcFactory.newInstance();
    Record record = factory.newRecord(leader);
    for (String line : fields.split("⏎", -1)) {
      String tag = line.substring(0, 3);
      if (tag.startsWith("00")) {
        record.addVariableField(factory.newControlField(tag, line.substring(4)));
      } else {
        String indicators = line.substring(4, 6).replace('#', ' ');
        DataField field = factory.newDataField(tag, indicators.charAt(0), indicators.charAt(1));
        for (String part : line.substring(7).split("\\$", -1)) {
          field.addSubfield(factory.newSubfield(part.charAt(0), part.substring(1)));
        }
        record.addVariableField(field);
      }
    }
    return record;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          001 7⏎003 DE-101 ¦ 003@ $07
          001 7⏎003 DLC ¦ 006Y $0(DLC)7⏎002C $aText$btxt
          245 14$aThe moss =$bDas Moos : a novel.$nPart 2,$pFerns /$cIda Amsel. ¦ 021A $aThe @moss$fDas Moos$da novel$hIda Amsel⏎021C $lPart 2$aFerns
          245 10$a<<Der>> Farn ¦ 021A $aDer @Farn
          100 1#$aAmsel, Ida B.,$d1900-1980,$eauthor. ¦ 028A $dIda B.$aAmsel$l1900-1980$Bauthor$4aut
          700 1#$0(DE-627)1$0(DE-588)118540238$aGoethe, Johann Wolfgang <<von>> ¦ 028C $6118540238$dJohann Wolfgang$cvon$aGoethe
          100 1#$0(DE-101)1$aAmsel, Ida$d1900-$4aut ¦ 028A $91$7Tp$E1900$dIda$aAmsel$4aut
          260 ##$aAach :$bFink ;$aBonn :$bZeisig,$cc1999. ¦ 033A $pAach$nFink⏎033A $pBonn$nZeisig⏎011@ $a1999$nc1999
          020 ##$a0306406152 (pbk.) :$cUSD 9 ¦ 004A $00306406152$cpbk.$fUSD 9
          082 04$a588.2$223/ger ¦ 045F $eDDC23ger$a588.2
          546 ##$aIn English.⏎546 ##$aSummary in German. ¦ 046L $aIn English. - Summary in German.
          651 #0$aAach$xHistory. ¦ 044K $blcsh$ag Aach -- History
          655 #7$aAufsatzsammlung$0(DE-588)4143413-4$2gnd-content ¦ 013D $9041434137
          245 10$6880-01$aLes⏎880 10$6245-01/(N$aЛес ¦ 021A $T01$ULatn$aLes⏎021A $T01$UCyrl$aЛес
          650 #7$81\\p$0(DE-101)1$aMoos$2gnd⏎883 0#$81\\p$aaep$d20200102 ¦ 044K $bGND$91$7Ts$aMoos$Em$Haep$D2020-01-02
          785 00$iForts.$tFarn$w(DE-101)1 ¦ 039E $bs$aForts.$91$YFarn
          """)
  void aFieldArrivesAsItWouldBeTyped(String fields, String plain) {
    MarcToPica.Result result = READER.convert(MarcRecord.of(marc(PUNCTUATED, fields)));
    assertThat(result.record().fields())
        .containsAll(Arrays.stream(plain.split("⏎")).map(line -> field(line)).toList());
    assertThat(result.notCarried()).isEmpty();
  }

  @Test
  void aChainsMemberIsNotReadTwice() {
    String fields =
        "648 #7$aGeschichte$2gnd⏎651 #7$0(DE-101)1$aAach$2gnd⏎689 00$0(DE-101)1$Dg$aAach⏎689 01$Az$aGeschichte";
    assertThat(
            READER
                .convert(MarcRecord.of(marc(PUNCTUATED, "003 DE-101⏎" + fields)))
                .record()
                .fields())
        .containsExactly(
            field("002@ $0Aa"), field("041A $91$7Tg$aAach"), field("041A/01 $az Geschichte"));
  }

  @Test
  void aDependentVolumeLinksToItsWhole() {
    Record volume =
        marc("00000nam a2200000 cc4500", "003 DE-101⏎245 10$aMoos$n2$pFarn⏎773 08$q12$w(DE-101)1");
    assertThat(READER.convert(MarcRecord.of(volume)).record().fields())
        .containsExactly(field("002@ $0Af"), field("021A $x12$91$YMoos"), field("021B $l2$aFarn"));
  }

  @Test
  void whatHasNoPlaceIsNamed() {
    assertThat(
            READER
                .convert(MarcRecord.of(marc(PUNCTUATED, "006 m⏎245 10$aMoos$kBrief⏎999 ##$ax")))
                .notCarried())
        .containsExactly("006", "245 $k", "999");
  }

  @Test
  void anyFieldIsReadAndWrittenWithoutFailing() {
    Random random = new Random(15);
    List<String> tags =
        MappingRule.read("title").stream()
            .map(MappingRule::tag)
            .filter(tag -> tag.length() == 3)
            .toList();
    List<String> values =
        List.of(
            "",
            ".",
            "=",
            ": ",
            "(",
            "()",
            "a, ",
            "1-",
            "<<a",
            "<<>>",
            "(DE-101)",
            "(DE-101)1",
            "245-",
            "245-01/",
            "gnd",
            "x : y",
            "1999");
    Marc writer = new Marc(Directories.standard(), idn -> Optional.empty());
    for (int i = 0; i < 3000; i++) {
      StringBuilder fields = new StringBuilder("001 1");
      for (int field = 0; field < 4; field++) {
        String tag = random.nextInt(9) == 0 ? "880" : tags.get(random.nextInt(tags.size()));
        fields
            .append('⏎')
            .append(tag.replace("XX", List.of("00", "10", "11", "30").get(random.nextInt(4))));
        fields
            .append(' ')
            .append("#0149".charAt(random.nextInt(5)))
            .append("#0127".charAt(random.nextInt(5)));
        for (int subfield = random.nextInt(5); subfield >= 0; subfield--) {
          fields.append('$').append("aaabcdgntpw00268D".charAt(random.nextInt(17)));
          fields.append(values.get(random.nextInt(values.size())));
        }
      }
      Record read = marc(PUNCTUATED, fields.toString());
      assertThat(
              writer.convert(READER.convert(MarcRecord.of(read)).record()).getVariableField("008"))
          .as("%s", fields)
          .isNotNull();
    }
  }
}
