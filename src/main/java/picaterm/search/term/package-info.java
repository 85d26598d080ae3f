/**
 * Search terms: folded, split into words, with wildcards, and what they must match. Internal: no
 * part of the promised API.
 */
@NullMarked
package picaterm.search.term;

import org.jspecify.annotations.NullMarked;
