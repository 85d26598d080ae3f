/**
 * The files that subcommands read and write, and their options. Internal: no part of the promised
 * API.
 */
@NullMarked
package picaterm.cli.io;

import org.jspecify.annotations.NullMarked;
