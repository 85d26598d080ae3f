/**
 * What tags and record types mean. Other packages ask here and spell out neither. Internal: no part
 * of the promised API.
 *
 * <p>One tag may mean different things in titles and authority records, and then has a name for
 * each: 008@ is {@code TitleFields.COPY_ORDER} (0701) and {@code AuthorityFields.CHANGE_CODE}
 * (010). The names and accessors do not look at the record's type; the caller does.
 */
@NullMarked
package picaterm.record.internal;

import org.jspecify.annotations.NullMarked;
