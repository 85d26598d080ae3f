/** Searching other catalogues by SRU, for copy cataloguing. */
@NullMarked
package picaterm.sru;

import org.jspecify.annotations.NullMarked;
