/**
 * Commands for help, language and the end of the session. Internal: no part of the promised API.
 */
@NullMarked
package picaterm.workstation.command.general;

import org.jspecify.annotations.NullMarked;
