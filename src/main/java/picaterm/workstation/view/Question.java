package picaterm.workstation.view;

/** A yes-or-no question that the front must answer before any further command. */
public record Question(String text) implements Output {}
