/**
 * Finding damage, and making a sound store from what is left or from a backup. Internal: no part of
 * the promised API.
 */
@NullMarked
package picaterm.store.recovery;

import org.jspecify.annotations.NullMarked;
