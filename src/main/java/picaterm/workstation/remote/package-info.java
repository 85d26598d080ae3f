/**
 * Taking over records and their links from remote catalogues. Internal: no part of the promised
 * API.
 */
@NullMarked
package picaterm.workstation.remote;

import org.jspecify.annotations.NullMarked;
