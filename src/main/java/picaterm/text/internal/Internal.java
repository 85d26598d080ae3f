package picaterm.text.internal;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Marks a member of a promised class that is public only so that a sub-package can reach it. It is
 * no part of the promised API, and may change in any release.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
public @interface Internal {}
