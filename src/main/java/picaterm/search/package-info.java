/** The query language, the search keys, and the Lucene index that is derived from the store. */
@NullMarked
package picaterm.search;

import org.jspecify.annotations.NullMarked;
