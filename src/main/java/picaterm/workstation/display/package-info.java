/**
 * Turns records and help texts into lines and table cells. Internal: no part of the promised API.
 */
@NullMarked
package picaterm.workstation.display;

import org.jspecify.annotations.NullMarked;
