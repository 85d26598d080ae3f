/** WinIBW's download files, and PICA3 as people type it. Internal: no part of the promised API. */
@NullMarked
package picaterm.exchange.download;

import org.jspecify.annotations.NullMarked;
