/** The rules that a record must obey, checked without changing it. */
@NullMarked
package picaterm.validation;

import org.jspecify.annotations.NullMarked;
