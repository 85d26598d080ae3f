package picaterm.workstation.view;

import picaterm.text.Severity;

/** A line for the message line, translated, and with its "Fehler:" or "Warnung:". */
public record Notice(Severity severity, String text) implements Output {}
