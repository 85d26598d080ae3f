/**
 * The drafts in the editor, with their entry masks and pick lists. Internal: no part of the
 * promised API.
 */
@NullMarked
package picaterm.workstation.draft;

import org.jspecify.annotations.NullMarked;
