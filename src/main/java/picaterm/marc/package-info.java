/** MARC 21 from PICA+, after the DNB's concordances. The mapping is data. */
@NullMarked
package picaterm.marc;

import org.jspecify.annotations.NullMarked;
