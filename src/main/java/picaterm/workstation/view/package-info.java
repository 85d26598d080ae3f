/**
 * What the workstation asks the full screen or line mode to show. Plain values; nothing here knows
 * a terminal.
 */
@NullMarked
package picaterm.workstation.view;

import org.jspecify.annotations.NullMarked;
