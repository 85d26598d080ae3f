/**
 * The practice catalogue, the running lesson and the trainer's view of the class. Internal: no part
 * of the promised API.
 */
@NullMarked
package picaterm.workstation.lesson;

import org.jspecify.annotations.NullMarked;
