package picaterm.cli.call;

import java.nio.file.Path;
import picaterm.catalog.Catalog;
import picaterm.relay.Caller;
import picaterm.training.Classroom;

/** What a call has when it runs in the server, for another process that works in this directory. */
public record ServedCall(Catalog catalog, Classroom classroom, Path directory, Caller caller) {}
