/**
 * The remote catalogues that a session may ask, and the way to them. Internal: no part of the
 * promised API.
 */
@NullMarked
package picaterm.sru.provider;

import org.jspecify.annotations.NullMarked;
