/** MapDB's trees on the pages, each node with a checksum. Internal: no part of the promised API. */
@NullMarked
package picaterm.store.tree;

import org.jspecify.annotations.NullMarked;
