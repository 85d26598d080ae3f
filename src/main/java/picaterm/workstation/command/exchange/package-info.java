/**
 * Commands that download records or take them from another catalogue. Internal: no part of the
 * promised API.
 */
@NullMarked
package picaterm.workstation.command.exchange;

import org.jspecify.annotations.NullMarked;
