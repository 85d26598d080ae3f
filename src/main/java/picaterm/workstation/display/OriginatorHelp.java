package picaterm.workstation.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.directory.CodeTable;
import picaterm.directory.ValueRules;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.view.Page;

/** Help on originator codes (Urheberkennungen). Some, such as 1140, are field numbers as well. */
public record OriginatorHelp(ValueRules values, Language language) {

  /** The field's page, if there is one, with the code's meaning, if it has one. */
  public Optional<Page> about(String topic, Optional<Page> field) {

    if (List.of("kennung", "kennungen", "urheberkennung", "urheberkennungen", "codes")
        .contains(CommandWord.fold(topic))) {
      List<Line> lines =
          values.table("sources").codes().stream()
              .map(code -> Line.plain(code.code() + "  " + code.label(language)))
              .toList();
      return Optional.of(new Page(Page.Kind.TEXT, language.say("workstation.help.sources"), lines));
    }
    // A field's page names a code only if it is listed itself; 1131 only falls under 11xx.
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
        Line.plain(language.say("workstation.help.source", topic, source.get().label(language))));
    return Optional.of(
        new Page(Page.Kind.TEXT, language.say("workstation.help.about", topic), lines));
  }
}
