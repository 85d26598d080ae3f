package picaterm.workstation.view;

import java.util.List;
import picaterm.text.Severity;

/**
 * All that one request put out, in order. Line mode prints every output; the screen shows the last
 * view, and the notices in its message line. Without a view the screen stays as it is.
 */
public record Reply(List<Output> outputs) {
  public Reply {
    outputs = List.copyOf(outputs);
  }

  public boolean failed() {
    return outputs.stream()
        .anyMatch(each -> each instanceof Notice notice && notice.severity() == Severity.ERROR);
  }
}
