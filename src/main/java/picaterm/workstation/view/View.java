package picaterm.workstation.view;

/** What fills the screen's body. */
public sealed interface View extends Output permits Page, Listing, Editing {
  /** The line above the body: the set line, or a title. */
  String caption();
}
