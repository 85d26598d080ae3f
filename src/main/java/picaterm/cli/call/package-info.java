/**
 * What one call of the program has: its process, its settings and its console. Internal: no part of
 * the promised API.
 */
@NullMarked
package picaterm.cli.call;

import org.jspecify.annotations.NullMarked;
