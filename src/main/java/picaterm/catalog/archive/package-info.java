/**
 * What archive material needs: running shelfmarks, and the tree of a Nachlass. Internal: no part of
 * the promised API.
 */
@NullMarked
package picaterm.catalog.archive;

import org.jspecify.annotations.NullMarked;
