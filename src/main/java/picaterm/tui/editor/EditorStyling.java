package picaterm.tui.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import picaterm.text.Line;
import picaterm.workstation.DraftAssistant;

/** Styles a draft's lines by the directory of its present record type, and remembers them. */
final class EditorStyling implements Function<String, Line> {
  private static final int LINES_KEPT = 2000;

  private final DraftAssistant assistant;
  private final EditorLines lines;
  private final Map<String, Line> styled = new HashMap<>();
  private String recordType = "";
  private long typedAt = -1;

  EditorStyling(DraftAssistant assistant, EditorLines lines) {
    this.assistant = assistant;
    this.lines = lines;
  }

  String recordType() {
    if (typedAt != lines.revision()) {
      typedAt = lines.revision();
      String type = assistant.typeOf(lines.text());
      if (!type.equals(recordType) || styled.size() > LINES_KEPT) {
        styled.clear();
      }
      recordType = type;
    }
    return recordType;
  }

  @Override
  public Line apply(String line) {
    String type = recordType();
    return styled.computeIfAbsent(line, any -> highlight(line, type));
  }

  private Line highlight(String line, String type) {
    try {
      return assistant.highlight(line, type);
    } catch (RuntimeException e) {
      // A link to a damaged record, say. The draft must stay in reach; saving will name the cause.
      return Line.plain(line);
    }
  }
}
