/** What a session shares with the others of its process. Internal: no part of the promised API. */
@NullMarked
package picaterm.workstation.server;

import org.jspecify.annotations.NullMarked;
