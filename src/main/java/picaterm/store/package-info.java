/**
 * Keeps every version of every record in one crash-safe file. {@code docs/store.md} has the byte
 * layout, which is a promise: whatever was written once must open for ever.
 */
@NullMarked
package picaterm.store;

import org.jspecify.annotations.NullMarked;
