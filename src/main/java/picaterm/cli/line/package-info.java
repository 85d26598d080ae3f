/**
 * Line mode: the workstation as plain text, for a script or a person. Internal: no part of the
 * promised API.
 */
@NullMarked
package picaterm.cli.line;

import org.jspecify.annotations.NullMarked;
