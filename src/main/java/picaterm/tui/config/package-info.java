/**
 * Keymaps, themes and list layouts, as read from their files. Internal: no part of the promised
 * API.
 */
@NullMarked
package picaterm.tui.config;

import org.jspecify.annotations.NullMarked;
