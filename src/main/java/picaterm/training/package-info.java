/** Lessons, how a learner's work is judged, and the practice catalogues that it is done in. */
@NullMarked
package picaterm.training;

import org.jspecify.annotations.NullMarked;
