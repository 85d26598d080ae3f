/** The limit on each user's folder. Internal: no part of the promised API. */
@NullMarked
package picaterm.ssh.quota;

import org.jspecify.annotations.NullMarked;
