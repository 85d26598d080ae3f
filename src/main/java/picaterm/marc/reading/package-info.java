/** PICA+ from MARC 21. Internal: no part of the promised API. */
@NullMarked
package picaterm.marc.reading;

import org.jspecify.annotations.NullMarked;
