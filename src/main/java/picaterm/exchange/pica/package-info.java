/** The serializations of PICA+. Internal: no part of the promised API. */
@NullMarked
package picaterm.exchange.pica;

import org.jspecify.annotations.NullMarked;
