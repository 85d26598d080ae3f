package picaterm.cli.subcommand;

import java.util.Optional;
import picaterm.catalog.Catalog;
import picaterm.cli.call.Call;
import picaterm.cli.call.CommonOptions;
import picaterm.cli.call.ScreenLanguage;
import picaterm.cli.call.Setting;
import picaterm.cli.call.WrongCall;
import picaterm.terminal.Connection;
import picaterm.terminal.OpenTerminal;
import picaterm.text.Message;
import picaterm.tui.FullScreen;
import picaterm.tui.ScreenSettings;
import picaterm.workstation.Workstation;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** {@code picaterm}: the full-screen workstation. */
@CommandLine.Command(name = "picaterm")
public final class ScreenCommand implements CatalogSubcommand {
  @Mixin final CommonOptions options = new CommonOptions();

  @Override
  public boolean run(Call call) {
    if (!call.environment().isInteractive()) {
      throw new WrongCall(Message.of("cli.no-terminal"));
    }
    try (Catalog catalog = call.openCatalog(Call.IfMissing.MAKE_SAMPLE)) {
      call.console().flush();
      SearchWarmUp warmUp = new SearchWarmUp(catalog, call.user());
      try (OpenTerminal terminal = call.environment().openTerminal()) {
        show(call, catalog, terminal);
      } finally {
        warmUp.end();
      }
    }
    return true;
  }

  public static void show(Call call, Catalog catalog, Connection terminal) {
    Workstation workstation = call.workstation(catalog, call.settings().screenLanguage());
    ProgramHosting.host(workstation, call, catalog, Message.of("workstation.who.screen"));
    new ScreenLanguage(call.environment().historyFile())
        .keepAfter(
            () ->
                FullScreen.run(
                    terminal,
                    workstation,
                    new ScreenSettings(
                        call.siteFiles(),
                        nameOrFile(call, Setting.KEYMAP),
                        nameOrFile(call, Setting.THEME),
                        Optional.of(call.environment().historyFile()))),
            workstation,
            call.console()::tell);
  }

  /** In a call that a server has taken over, a file is still sought from the caller's folder. */
  private static String nameOrFile(Call call, Setting setting) {
    String choice = call.settings().get(setting);
    return ScreenSettings.isName(choice) ? choice : call.environment().path(choice).toString();
  }
}
