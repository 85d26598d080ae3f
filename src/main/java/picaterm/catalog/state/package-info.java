/**
 * The open store and index, and the stamps and numbers that every change takes. Internal: no part
 * of the promised API.
 */
@NullMarked
package picaterm.catalog.state;

import org.jspecify.annotations.NullMarked;
