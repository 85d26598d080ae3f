/**
 * Finding duplicates, and redirecting one record to another. Internal: no part of the promised API.
 */
@NullMarked
package picaterm.catalog.redirect;

import org.jspecify.annotations.NullMarked;
