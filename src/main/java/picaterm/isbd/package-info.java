/** A title as a catalogue card shows it, with ISBD punctuation. */
@NullMarked
package picaterm.isbd;

import org.jspecify.annotations.NullMarked;
