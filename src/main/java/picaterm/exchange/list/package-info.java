/**
 * Lists for people: the columns of a table, and ISBD entries. Internal: no part of the promised
 * API.
 */
@NullMarked
package picaterm.exchange.list;

import org.jspecify.annotations.NullMarked;
