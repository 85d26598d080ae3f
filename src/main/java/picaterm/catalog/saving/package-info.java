/**
 * The way of an editor's text into the store, with the rules that need a catalogue. Internal: no
 * part of the promised API.
 */
@NullMarked
package picaterm.catalog.saving;

import org.jspecify.annotations.NullMarked;
