/**
 * Where the user is, the way back, and the searches that lead there. Internal: no part of the
 * promised API.
 */
@NullMarked
package picaterm.workstation.place;

import org.jspecify.annotations.NullMarked;
