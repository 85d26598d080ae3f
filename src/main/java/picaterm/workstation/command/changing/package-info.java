/**
 * Commands that enter, correct and delete records, and manage masks and drafts. Internal: no part
 * of the promised API.
 */
@NullMarked
package picaterm.workstation.command.changing;

import org.jspecify.annotations.NullMarked;
