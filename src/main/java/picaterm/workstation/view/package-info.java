/** What the workstation asks a front to show. Plain values; nothing here knows a terminal. */
@NullMarked
package picaterm.workstation.view;

import org.jspecify.annotations.NullMarked;
