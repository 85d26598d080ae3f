package picaterm.workstation;

import java.util.ArrayList;
import java.util.List;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Notation;
import picaterm.record.PicaRecord;
import picaterm.text.Line;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.View;

/** A form term that the program knows, but that is not one of the catalogue's records. */
record TermPlace(String idn, PicaRecord term) implements Place {
  @Override
  public View view(Session session) {
    List<Line> lines =
        new ArrayList<>(session.pica3().show(term, Notation.PICA3, LinkTargets.NONE));
    lines.add(Line.EMPTY);
    lines.addAll(HelpText.lines(session.say("workstation.term.remark")));
    return new Page(Page.Kind.TEXT, session.say("workstation.term.caption", idn), lines);
  }
}
