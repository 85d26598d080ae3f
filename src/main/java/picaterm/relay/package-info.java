/**
 * Lets a second process on the same machine run its call in the server that has the catalogue open,
 * over a Unix socket. Whoever can reach the socket could open the catalogue too.
 */
@NullMarked
package picaterm.relay;

import org.jspecify.annotations.NullMarked;
