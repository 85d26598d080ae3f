/** The field directories: which PICA3 number and control characters belong to which PICA+ field. */
@NullMarked
package picaterm.directory;

import org.jspecify.annotations.NullMarked;
