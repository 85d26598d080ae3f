/**
 * The subcommands, one class each, and their table in Program. Internal: no part of the promised
 * API.
 */
@NullMarked
package picaterm.cli.subcommand;

import org.jspecify.annotations.NullMarked;
