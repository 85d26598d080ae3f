package picaterm.exchange.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenDateTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3.5.1933|*03.05.1933",
        "3. 5. 1933|*03.05.1933",
        "3. März 1933|*03.03.1933",
        "3. Mrz. 1933|*03.03.1933",
        "3.V.1933|*03.05.1933",
        "1933-05-03|*03.05.1933",
        "1933-05-03 00:00:00|*03.05.1933",
        "1933-05-03T00:00:00Z|*03.05.1933",
        "19330503|*03.05.1933",
        "May 3, 1933|*03.05.1933",
        "03-May-1933|*03.05.1933",
        "5/13/1933|*13.05.1933",
        "13/5/1933|*13.05.1933",
        "Jänner 1933|*01.1933",
        "1933-05|*05.1933",
        "1933|*1933",
        "1933 – 1938|*1933-1938",
        "1933/34|*1933-1934",
        "1933-|*1933-",
        "3.-5.5.1933|*03.05.1933-05.05.1933",
        "Mai bis Juni 1933|*05.1933-06.1933",
        "1933-05-03/1934-01-02|*03.05.1933-02.01.1934",
        "um 1930|um 1930*1930",
        "[1930?]|[1930?]*1930",
        "Anfang Dezember 1894|Anfang Dezember 1894*12.1894",
        "o. D.|o. D.*XXXX"
      })
  void aDateGetsItsSortForm(String written, String content) {
    assertThat(WrittenDate.asCreationDate(written)).contains(content);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.5.33", "03/05/1933", "12177", "Mai 33"})
  void anAmbiguousDateIsNotGuessed(String written) {
    assertThatThrownBy(() -> WrittenDate.asCreationDate(written)).hasMessageContaining("ambiguous");
  }

  @ParameterizedTest
  @ValueSource(strings = {"vor 1933", "nach dem Krieg", "Mappe 1933", "1930er Jahre"})
  void otherTextIsNoDate(String written) {
    assertThat(WrittenDate.asCreationDate(written)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12177.5|14|''|false|03.05.1933", "10715|14|''|true|03.05.1933", "1|14|''|false|01.01.1900",
            "-1854|164|DD.MM.YYYY|false|02.12.1894",
        "12177|164|[$-407]mmmm\\ yyyy|false|05.1933", "1933.0|0|General|false|1933",
            "17|164|0000|false|0017", "2|164|0\" Bd.\"|false|2",
        "9.64200422E8|0|''|false|964200422"
      })
  void aNumberReadsAsItsFormatShowsIt(
      BigDecimal number, int id, String format, boolean from1904, String text) {
    assertThat(NumberCell.text(number, id, format, from1904)).isEqualTo(text);
  }
}
