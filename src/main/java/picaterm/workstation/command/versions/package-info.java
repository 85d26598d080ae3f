/**
 * Commands that show and restore earlier versions of a record. Internal: no part of the promised
 * API.
 */
@NullMarked
package picaterm.workstation.command.versions;

import org.jspecify.annotations.NullMarked;
