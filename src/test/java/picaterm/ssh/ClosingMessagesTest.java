package picaterm.ssh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Severity;

/** What is printed after a session has closed is not wrapped by us, so it must fit one line. */
class ClosingMessagesTest {
  @ParameterizedTest
  @EnumSource(Language.class)
  void eachFitsEightyColumnsWithItsLongestValues(Language language) {
    assertThat(
            Stream.of(
                    Message.of("ssh.stopping"),
                    Message.of("ssh.locked"),
                    Message.of("ssh.credentials"),
                    Message.of("ssh.removed"),
                    Message.of("ssh.reassigned"),
                    Message.of("ssh.idle", 1),
                    Message.of("ssh.idle", 100_000),
                    Message.of("ssh.full", 10_000),
                    Message.of("workstation.who.ended-by", "a".repeat(32)),
                    Message.of("workstation.lesson.was-reset"),
                    Severity.ERROR.label(Message.of("relay.server-gone")))
                .map(language::say))
        .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(80));
  }
}
