/** The commands that find duplicates and merge them. Internal: no part of the promised API. */
@NullMarked
package picaterm.workstation.command.merging;

import org.jspecify.annotations.NullMarked;
