/** The only way to change data: numbers, stamps, links and copies are settled here. */
@NullMarked
package picaterm.catalog;

import org.jspecify.annotations.NullMarked;
