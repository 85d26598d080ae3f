package picaterm.workstation;

import picaterm.record.Idn;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.View;

/** The first screen, which suggests what to type. */
record WelcomePlace() implements Place {
  /** The first of the sample records; the suggested searches need them. */
  private static final String SAMPLE_IDN = Idn.complete("990000001");

  @Override
  public View view(Session session) {
    int count = session.catalog().count();
    String suggestions =
        session.catalog().targets().find(SAMPLE_IDN).isPresent()
            ? session.say("workstation.welcome.sample")
            : count == 0
                ? session.say("workstation.welcome.empty")
                : session.say("workstation.welcome.own");
    return new Page(
        Page.Kind.TEXT,
        session.say("workstation.welcome.caption", count),
        HelpText.lines(suggestions + "\n\n" + session.say("workstation.welcome.always")));
  }
}
