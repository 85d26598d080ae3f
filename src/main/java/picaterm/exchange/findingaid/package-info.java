/**
 * A Nachlass as a finding aid describes it, whatever the file format. Internal: no part of the
 * promised API.
 */
@NullMarked
package picaterm.exchange.findingaid;

import org.jspecify.annotations.NullMarked;
