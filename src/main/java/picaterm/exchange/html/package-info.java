/**
 * Pages for printing: lists, cards, labels and the finding aid. Internal: no part of the promised
 * API.
 */
@NullMarked
package picaterm.exchange.html;

import org.jspecify.annotations.NullMarked;
