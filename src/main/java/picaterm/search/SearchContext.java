package picaterm.search;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/**
 * What a query means beyond its text.
 *
 * @param sets the user's sets by number, for terms such as {@code s1}
 * @param iln the user's library, for keys that look only at its copies
 * @param cancelled asked again and again while the search runs; true ends it with a refusal
 */
public record SearchContext(
    IntFunction<Optional<Hits>> sets, Scope scope, int iln, BooleanSupplier cancelled) {}
