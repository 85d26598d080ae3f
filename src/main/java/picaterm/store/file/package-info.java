/**
 * The data file, its redo file and the lock: pages that reach the disk all or none. Internal: no
 * part of the promised API.
 */
@NullMarked
package picaterm.store.file;

import org.jspecify.annotations.NullMarked;
