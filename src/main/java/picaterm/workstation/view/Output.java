package picaterm.workstation.view;

/** One thing that a command puts out. */
public sealed interface Output permits Assignment, Notice, Question, View {}
