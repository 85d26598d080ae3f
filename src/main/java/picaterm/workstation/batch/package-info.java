/**
 * Reads the lists of values that a batch search looks up. Internal: no part of the promised API.
 */
@NullMarked
package picaterm.workstation.batch;

import org.jspecify.annotations.NullMarked;
