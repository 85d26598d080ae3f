/**
 * What all commands share: their contract, arguments and help. Each family of commands has a
 * package below this one. Internal: no part of the promised API.
 */
@NullMarked
package picaterm.workstation.command;

import org.jspecify.annotations.NullMarked;
