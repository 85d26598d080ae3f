package picaterm.exchange.html;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.exchange.findingaid.ArchivalUnit;
import picaterm.exchange.findingaid.NamedAgent;
import picaterm.exchange.findingaid.NamedAgent.Role;
import picaterm.text.Language;

/** One unit of the finding aid: its running number, title, shelfmark and description. */
record UnitHtml(Language language) {
  String of(ArchivalUnit unit, int number, int depth) {
    boolean item = unit.kind() == ArchivalUnit.Kind.ITEM;
    StringBuilder html =
        new StringBuilder("<div class=\"unit ")
            .append(unit.kind().name().toLowerCase(Locale.ROOT))
            .append("\" id=\"n" + number + "\">")
            .append(Html.element("div", "number", Integer.toString(number)))
            .append("<div class=\"description\">")
            .append(Html.element("p", "shelfmark", String.join(" ; ", unit.shelfmarks())))
            .append(Html.element(item ? "p" : "h" + Math.min(6, depth + 2), "title", title(unit)));
    for (Role role : Role.values()) {
      html.append(
          labelled(
              role(role),
              unit.names().stream()
                  .filter(agent -> agent.role() == role)
                  .map(UnitHtml::name)
                  .collect(Collectors.joining(" ; "))));
    }
    html.append(
        Html.element(
            "p",
            "facts",
            Stream.of(unit.origin(), unit.date(), unit.stage(), unit.extent())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" – "))));
    unit.notes().forEach(note -> html.append(labelled(note.label(), note.text())));
    unit.restrictions()
        .forEach(text -> html.append(labelled(language.say("exchange.print.restriction"), text)));
    return html.append("</div></div>\n").toString();
  }

  String title(ArchivalUnit unit) {
    return unit.title().isEmpty() ? language.say("exchange.print.untitled") : unit.title();
  }

  String role(Role role) {
    return language.say(
        switch (role) {
          case WRITER -> "exchange.print.writer";
          case ADDRESSEE -> "exchange.print.addressee";
          case CORRESPONDENT -> "exchange.print.correspondent";
          case DOCUMENTED -> "exchange.print.documented";
          case CONTRIBUTOR -> "exchange.print.contributor";
        });
  }

  private static String name(NamedAgent agent) {
    return agent.name() + (agent.function().isEmpty() ? "" : " (" + agent.function() + ")");
  }

  private static String labelled(String label, String text) {
    return text.isEmpty()
        ? ""
        : "<p>" + Html.element("span", "name", label + ":") + " " + Html.text(text) + "</p>";
  }
}
