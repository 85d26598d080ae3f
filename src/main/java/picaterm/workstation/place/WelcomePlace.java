package picaterm.workstation.place;

import picaterm.record.Idn;
import picaterm.workstation.display.HelpMarkup;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.View;

/** The first screen, which suggests what to type. */
public record WelcomePlace() implements Place {
  /** The first of the sample records; the suggested searches need them. */
  private static final String SAMPLE_IDN = Idn.complete("990000001");

  @Override
  public View view(CatalogAccess access, Replies replies) {
    int count = access.catalog().count();
    String suggestions =
        access.catalog().targets().find(SAMPLE_IDN).isPresent()
            ? replies.say("workstation.welcome.sample")
            : count == 0
                ? replies.say("workstation.welcome.empty")
                : replies.say("workstation.welcome.own");
    return new Page(
        Page.Kind.TEXT,
        replies.say("workstation.welcome.caption", count),
        HelpMarkup.lines(suggestions + "\n\n" + replies.say("workstation.welcome.always")));
  }
}
