/** Records coming in by import and going out by export. Internal: no part of the promised API. */
@NullMarked
package picaterm.catalog.transfer;

import org.jspecify.annotations.NullMarked;
