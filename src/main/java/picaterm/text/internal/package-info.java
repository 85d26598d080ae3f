/** Internal: what all packages share about limits and crashes. It may change in any release. */
@NullMarked
package picaterm.text.internal;

import org.jspecify.annotations.NullMarked;
