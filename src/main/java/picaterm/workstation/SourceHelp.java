package picaterm.workstation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.directory.CodeTable;
import picaterm.directory.ValueRules;
import picaterm.text.Line;
import picaterm.workstation.view.Page;

/** Who stands behind an Urheberkennung. Some, such as 1140, are field numbers as well. */
final class SourceHelp {
  private SourceHelp() {}

  /** The field's page, if there is one, with the code's meaning, if it has one. */
  static Optional<Page> about(Session session, String topic, Optional<Page> field) {
    ValueRules values = session.catalog().directories().values();
    if (List.of("kennung", "kennungen", "urheberkennung", "urheberkennungen", "codes")
        .contains(Arguments.fold(topic))) {
      List<Line> lines =
          values.table("sources").codes().stream()
              .map(code -> Line.plain(code.code() + "  " + code.label(session.language())))
              .toList();
      return Optional.of(new Page(Page.Kind.TEXT, session.say("workstation.help.sources"), lines));
    }
    // A code such as 1131 is only somewhere in Leipzig, which a field's page need not say.
    Optional<CodeTable.Code> source =
        values.source(topic).filter(code -> field.isEmpty() || code.code().equals(topic));
    if (source.isEmpty()) {
      return field;
    }
    List<Line> lines = new ArrayList<>();
    field.ifPresent(
        page -> {
          lines.addAll(page.lines());
          lines.add(Line.EMPTY);
        });
    lines.add(
        Line.plain(
            session.say("workstation.help.source", topic, source.get().label(session.language()))));
    return Optional.of(
        new Page(Page.Kind.TEXT, session.say("workstation.help.about", topic), lines));
  }
}
