/** Records to and from files: streaming readers and writers behind one table of formats. */
@NullMarked
package picaterm.exchange;

import org.jspecify.annotations.NullMarked;
