/**
 * What surrounds the body: title bar, message line, command line and key bar. Internal: no part of
 * the promised API.
 */
@NullMarked
package picaterm.tui.frame;

import org.jspecify.annotations.NullMarked;
