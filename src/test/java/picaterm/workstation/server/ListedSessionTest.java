package picaterm.workstation.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import org.junit.jupiter.api.Test;
import picaterm.text.Message;

class ListedSessionTest {
  @Test
  void aStopHitsOnlyTheJobThatIsRunning() {
    SessionList sessions = new SessionList(Clock.systemUTC());
    Message job = Message.verbatim("job");
    Message reason = Message.verbatim("stopped");
    try (ListedSession session = sessions.open("ida", "", job, why -> {})) {
      assertThat(session.stopJob(reason)).isFalse();
      session.report(job, 1, 4);
      assertThat(session.stopJob(reason)).isTrue();
      assertThatThrownBy(() -> session.report(job, 2, 4)).hasMessage("stopped");
      session.endJob();
      session.report(job, 3, 4);
      assertThat(session.job()).contains(new ListedSession.Job(job, 3, 4));
    }
    assertThat(sessions.all()).isEmpty();
  }
}
