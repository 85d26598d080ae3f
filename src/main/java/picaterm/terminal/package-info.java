/**
 * Bytes to keys and cells to bytes, on any pair of streams. Always UTF-8, whatever the locale says.
 * Nothing here knows records or commands.
 */
@NullMarked
package picaterm.terminal;

import org.jspecify.annotations.NullMarked;
