/**
 * The tables and notations that reading and writing MARC share. Internal: no part of the promised
 * API.
 */
@NullMarked
package picaterm.marc.mapping;

import org.jspecify.annotations.NullMarked;
