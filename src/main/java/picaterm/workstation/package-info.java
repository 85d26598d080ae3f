/** One user's state and commands. Returns what to show and knows no terminal. */
@NullMarked
package picaterm.workstation;

import org.jspecify.annotations.NullMarked;
