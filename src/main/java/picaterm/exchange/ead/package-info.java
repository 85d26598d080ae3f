/** Finding aids in EAD, for Kalliope and the DDB. Internal: no part of the promised API. */
@NullMarked
package picaterm.exchange.ead;

import org.jspecify.annotations.NullMarked;
