/** Accounts as they are stored, and changes to them. Internal: no part of the promised API. */
@NullMarked
package picaterm.catalog.account;

import org.jspecify.annotations.NullMarked;
