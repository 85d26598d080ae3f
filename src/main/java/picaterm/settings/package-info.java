/** The files by which a site or a user adapts the program, and where they are looked for. */
@NullMarked
package picaterm.settings;

import org.jspecify.annotations.NullMarked;
