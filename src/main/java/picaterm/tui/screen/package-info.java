/**
 * The screens that fill the body or lie over it, and their controller. Internal: no part of the
 * promised API.
 */
@NullMarked
package picaterm.tui.screen;

import org.jspecify.annotations.NullMarked;
