/**
 * The program's entry. Its sub-packages hold the subcommands, their options and settings, and line
 * mode.
 */
@NullMarked
package picaterm.cli;

import org.jspecify.annotations.NullMarked;
