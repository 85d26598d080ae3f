/** Commands that search, browse an index and manage sets. Internal: no part of the promised API. */
@NullMarked
package picaterm.workstation.command.finding;

import org.jspecify.annotations.NullMarked;
