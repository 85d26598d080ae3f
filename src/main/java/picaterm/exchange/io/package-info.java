/**
 * What the readers and writers of all formats share: decoding, fields, limits. Internal: no part of
 * the promised API.
 */
@NullMarked
package picaterm.exchange.io;

import org.jspecify.annotations.NullMarked;
