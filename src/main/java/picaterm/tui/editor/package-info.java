/** The full-screen editor. Internal: no part of the promised API. */
@NullMarked
package picaterm.tui.editor;

import org.jspecify.annotations.NullMarked;
