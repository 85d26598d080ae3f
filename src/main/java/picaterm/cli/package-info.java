/** The program's calls: their options and settings, line mode, and exit codes. */
@NullMarked
package picaterm.cli;

import org.jspecify.annotations.NullMarked;
