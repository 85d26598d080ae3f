/** PICA3, the form that is shown and typed: from PICA+ and back without loss, and its links. */
@NullMarked
package picaterm.pica3;

import org.jspecify.annotations.NullMarked;
