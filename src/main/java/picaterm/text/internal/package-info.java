/**
 * Size limits, the crash log, and the mark for members that are not promised. Internal: no part of
 * the promised API.
 */
@NullMarked
package picaterm.text.internal;

import org.jspecify.annotations.NullMarked;
