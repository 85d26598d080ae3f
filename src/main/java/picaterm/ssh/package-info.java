/** The SSH server: who gets in, and their channels and folders. It does not know what they run. */
@NullMarked
package picaterm.ssh;

import org.jspecify.annotations.NullMarked;
