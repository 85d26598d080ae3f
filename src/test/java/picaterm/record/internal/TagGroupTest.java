package picaterm.record.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import picaterm.record.Field;
import picaterm.record.PicaRecord;

class TagGroupTest {
  @Test
  void aRangeIncludesBothEnds() {
    assertThat(TagGroup.of("037@-B", "021A").tags())
        .containsExactly("037@", "037A", "037B", "021A");
  }

  @Test
  void theFirstFieldFollowsTheGroupsOrderNotTheRecords() {
    Field further = Field.of("028C/01", 'a', "Amsel");
    Field body = Field.of("029A", 'a', "Verein");
    assertThat(TitleFields.CREATORS.first(new PicaRecord(List.of(further, body)))).contains(body);
    assertThat(TitleFields.CREATORS.first(new PicaRecord(List.of(further)))).contains(further);
    assertThat(TitleFields.CREATORS.first(PicaRecord.EMPTY)).isEmpty();
  }
}
