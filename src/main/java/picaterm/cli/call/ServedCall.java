package picaterm.cli.call;

import java.nio.file.Path;
import java.util.Optional;
import picaterm.catalog.Catalog;
import picaterm.catalog.User;
import picaterm.relay.Caller;
import picaterm.training.Classroom;
import picaterm.workstation.server.ListedSession;
import picaterm.workstation.server.SessionList;

/**
 * The context of a subcommand that runs on a catalogue which is open already: for another process,
 * with that process's working directory, or for a user of the workstation.
 *
 * @param account who it runs as, if that is not the catalogue's owner
 */
public record ServedCall(
    Catalog catalog,
    Classroom classroom,
    Path directory,
    Optional<Caller> caller,
    Optional<User> account,
    SessionList sessions,
    ListedSession session) {}
