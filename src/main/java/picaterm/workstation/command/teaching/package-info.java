/** Commands for lessons and for the trainer. Internal: no part of the promised API. */
@NullMarked
package picaterm.workstation.command.teaching;

import org.jspecify.annotations.NullMarked;
