package picaterm.workstation.place;

import java.util.ArrayList;
import java.util.List;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Notation;
import picaterm.record.PicaRecord;
import picaterm.text.Line;
import picaterm.workstation.display.HelpMarkup;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.View;

/** A form term that the program knows, but that is not one of the catalogue's records. */
public record TermPlace(String idn, PicaRecord term) implements Place {
  @Override
  public View view(CatalogAccess access, Replies replies) {
    List<Line> lines = new ArrayList<>(access.pica3().show(term, Notation.PICA3, LinkTargets.NONE));
    lines.add(Line.EMPTY);
    lines.addAll(HelpMarkup.lines(replies.say("workstation.term.remark")));
    return new Page(Page.Kind.TEXT, replies.say("workstation.term.caption", idn), lines);
  }
}
