/**
 * Reading records from XML, alone or inside SRU and OAI responses. Internal: no part of the
 * promised API.
 */
@NullMarked
package picaterm.exchange.xml;

import org.jspecify.annotations.NullMarked;
