/**
 * One user's state: catalogue, sets, replies and cancellation. Internal: no part of the promised
 * API.
 */
@NullMarked
package picaterm.workstation.session;

import org.jspecify.annotations.NullMarked;
