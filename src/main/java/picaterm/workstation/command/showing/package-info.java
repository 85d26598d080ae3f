/** Commands that show a set, a record or its hierarchy. Internal: no part of the promised API. */
@NullMarked
package picaterm.workstation.command.showing;

import org.jspecify.annotations.NullMarked;
