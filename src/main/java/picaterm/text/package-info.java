/** What the program says to people: messages in both languages, styled lines, and refusals. */
@NullMarked
package picaterm.text;

import org.jspecify.annotations.NullMarked;
