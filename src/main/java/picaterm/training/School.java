package picaterm.training;

import java.nio.file.Path;
import java.util.function.Function;

/**
 * Where a session's learner practises.
 *
 * @param folders gives the practice folder of an account, by its name
 */
public record School(Classroom classroom, Path own, Function<String, Path> folders) {}
