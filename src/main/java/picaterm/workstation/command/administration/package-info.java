/** Commands for sessions, accounts and imports. Internal: no part of the promised API. */
@NullMarked
package picaterm.workstation.command.administration;

import org.jspecify.annotations.NullMarked;
