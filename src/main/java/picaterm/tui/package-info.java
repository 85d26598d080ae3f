/**
 * The full-screen front of the workstation. {@code FullScreen} routes keys, {@code Front} holds
 * what is shown, {@code Painter} draws it, and each kind of body is a {@code Screen}.
 */
@NullMarked
package picaterm.tui;

import org.jspecify.annotations.NullMarked;
