package picaterm.cli.subcommand;

import picaterm.catalog.state.OpenCatalog;
import picaterm.cli.call.Call;
import picaterm.cli.call.Console;
import picaterm.store.recovery.Compaction;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picocli.CommandLine;

/** {@code picaterm compact}: rewrites the store without its free space, keeping every version. */
@CommandLine.Command(name = "compact")
final class CompactCommand implements MaintenanceSubcommand {
  private static final int MEGABYTE = 1 << 20;

  @Override
  public boolean run(Call call) {
    if (!call.hasCatalog()) {
      throw new Refusal("cli.no-catalog", call.folder());
    }
    Console console = call.console();
    Compaction.Sizes sizes =
        new Compaction(call.folder(), OpenCatalog.INDEX, console.progress()).run();
    long before = sizes.before() / MEGABYTE;
    console.tell(
        sizes.after() < sizes.before()
            ? Message.of("cli.compacted", before, sizes.after() / MEGABYTE)
            : Message.of("cli.nothing-to-compact", before));
    // Builds the index now, so that the next user need not wait for it.
    call.openCatalog(Call.IfMissing.REFUSE).close();
    return true;
  }
}
