package picaterm.exchange.pica;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static picaterm.exchange.Exchange.bytes;
import static picaterm.exchange.Exchange.faults;
import static picaterm.exchange.Exchange.records;
import static picaterm.record.Records.record;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picaterm.exchange.Exchange;
import picaterm.exchange.Format;
import picaterm.exchange.RecordWriter;
import picaterm.exchange.TextInput;
import picaterm.text.Refusal;

class XmlAndJsonTest {
  private static String xml(String tag, String value) {
    return "<record xmlns='info:srw/schema/5/picaXML-v1.0'><datafield tag='%s'><subfield code='a'>%s</subfield></datafield></record>"
        .formatted(tag, value);
  }

  @Test
  void recordsInsideAnOaiResponseAreReadAndItsOwnAreNot() {
    String oai =
        "<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><ListRecords><record><header status='deleted'/></record><record><header/><metadata>%s</metadata></record></ListRecords></OAI-PMH>";
    assertThat(records(bytes(oai.formatted(xml("021A", " Moos &amp; Farn")))))
        .containsExactly(record("021A $a Moos & Farn"));
  }

  @Test
  void aBadRecordIsPlacedAndTheNextIsRead() {
    byte[] file = bytes("<c>\n" + xml("02!A", "Moos") + "\n" + xml("021A", "Farn") + "</c>");
    assertThat(faults(file)).singleElement().asString().contains("record 1", "line 2", "02!A");
    assertThat(records(file)).containsExactly(record("021A $aFarn"));
  }

  @Test
  void anExternalEntityIsNotResolved(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "Geheimnis");
    byte[] file =
        bytes(
            "<?xml version='1.0'?><!DOCTYPE record [<!ENTITY x SYSTEM '"
                + other.toUri()
                + "'>]>"
                + xml("021A", "&x;"));
    assertThatThrownBy(() -> records(file))
        .isInstanceOf(Refusal.class)
        .hasMessageNotContaining("Geheimnis");
  }

  @Test
  void deepNestingAndEndlessValuesAreRefused() {
    assertThat(
            catchThrowable(() -> records(bytes("<c>" + xml("021A", "x") + "<a>".repeat(100_000)))))
        .isInstanceOf(Refusal.class);
    assertThat(
            catchThrowable(
                () -> records(bytes("[[\"021A\",null,\"a\",\"x\"]]\n" + "[".repeat(100_000)))))
        .isInstanceOf(Refusal.class);
    assertThat(catchThrowable(() -> records(bytes(xml("021A", "x".repeat(5 * TextInput.LONGEST))))))
        .isInstanceOf(Refusal.class);
  }

  @ParameterizedTest
  @EnumSource(names = {"XML", "PPXML", "MARCXML"})
  void aControlCharacterIsNamedAndTheFileStaysWellFormed(Format format) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RecordWriter writer = Exchange.writer(format, out);
    assertThatThrownBy(() -> writer.write(record("003@ $01\n021A $aMo\u0007os")))
        .hasMessageContainingAll("IDN 1", "021A", "U+0007");
    writer.write(record("002@ $0Aa\n003@ $02\n021A $a<Farn> & \"Moos\""));
    writer.finish();
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(out.toByteArray()))
                .getDocumentElement()
                .getTextContent())
        .contains("<Farn> & \"Moos\"");
    assertThat(out.toString(UTF_8)).doesNotContain("\u0007");
  }
}
