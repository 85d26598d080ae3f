/**
 * The workstation on a full screen. {@code FullScreen} routes keys, {@code ScreenController} holds
 * what is shown, {@code FramePainter} draws it, and each kind of body is a {@code Screen}.
 */
@NullMarked
package picaterm.tui;

import org.jspecify.annotations.NullMarked;
