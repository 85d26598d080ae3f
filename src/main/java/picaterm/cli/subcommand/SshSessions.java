package picaterm.cli.subcommand;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.catalog.Catalog;
import picaterm.cli.call.Call;
import picaterm.cli.call.Console;
import picaterm.cli.call.ScreenLanguage;
import picaterm.cli.call.Setting;
import picaterm.cli.call.SettingValues;
import picaterm.cli.line.HiddenInput;
import picaterm.cli.line.LineMode;
import picaterm.cli.line.Script;
import picaterm.exchange.TextInput;
import picaterm.settings.SettingLines;
import picaterm.settings.SiteFiles;
import picaterm.settings.TextFile;
import picaterm.ssh.Host;
import picaterm.ssh.ServerFolder;
import picaterm.ssh.quota.FolderQuota;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.training.Classroom;
import picaterm.training.School;
import picaterm.tui.FullScreen;
import picaterm.tui.ScreenSettings;
import picaterm.workstation.Workplace;
import picaterm.workstation.Workstation;
import picaterm.workstation.server.Hosting;
import picaterm.workstation.server.ListedSession;
import picaterm.workstation.server.SessionList;

/** What a user gets over SSH: the screen on a terminal, else what {@code run} does. */
record SshSessions(Call call, Catalog catalog, Classroom classroom, SessionList sessions)
    implements Host {
  private static final String KEEP_GOING = "--keep-going";

  @Override
  public Language language() {
    return call.settings().language();
  }

  @Override
  public int run(Visit visit) {
    return run(visit, Optional.empty(), false);
  }

  @Override
  public int run(Visit visit, ListedSession session, FolderQuota quota, boolean raw) {
    return run(
        visit,
        Optional.of(new ProgramHosting(call, catalog, sessions, session, Optional.of(quota))),
        raw);
  }

  private int run(Visit visit, Optional<Hosting> hosting, boolean raw) {
    Console console = new Console(visit.out(), visit.err(), false, catalog.clock());
    console.speak(language());
    return Program.exitCode(
        console, () -> work(visit, hosting, raw, console) ? Program.FINE : Program.FAILED);
  }

  private boolean work(Visit visit, Optional<Hosting> hosting, boolean raw, Console console) {
    Map<Setting, String> own = settings(visit.folder().resolve("settings"), console);
    Language language =
        visit
            .terminal()
            .flatMap(screen -> new ScreenLanguage(visit.historyFile()).remembered())
            .or(() -> Language.ofCode(own.getOrDefault(Setting.LANG, "")))
            .orElse(language());
    console.speak(language);
    SiteFiles files =
        new SiteFiles(
            Stream.concat(Stream.of(visit.folder()), call.siteFiles().folders().stream()).toList());
    ServerFolder folder = new ServerFolder(call.folder());
    Workstation workstation =
        new Workstation(
            catalog,
            visit.user(),
            language,
            new Workplace(files, Optional.of(visit.folder()), List.of()),
            Optional.of(
                new School(classroom, folder.practice(visit.user().name()), folder::practice)),
            call.settings().providers());
    workstation.exportAs(call.agency());
    hosting.ifPresent(workstation::hostedBy);
    visit.onDismissal().accept(workstation::dismiss);
    try {
      return visit.terminal().isPresent()
          ? showScreen(visit, workstation, files, own, console)
          : runScript(visit, workstation, raw, console);
    } finally {
      workstation.leave();
      workstation.farewell().ifPresent(console::tell);
    }
  }

  private boolean showScreen(
      Visit visit,
      Workstation workstation,
      SiteFiles files,
      Map<Setting, String> own,
      Console console) {
    new ScreenLanguage(visit.historyFile())
        .keepAfter(
            () ->
                FullScreen.run(
                    visit.terminal().orElseThrow(),
                    workstation,
                    new ScreenSettings(
                        files,
                        own.getOrDefault(Setting.KEYMAP, call.settings().get(Setting.KEYMAP)),
                        own.getOrDefault(Setting.THEME, call.settings().get(Setting.THEME)),
                        Optional.of(visit.historyFile()))),
            workstation,
            console::tell);
    return true;
  }

  private static boolean runScript(
      Visit visit, Workstation workstation, boolean raw, Console console) {
    String command = visit.command().orElse("").strip();
    boolean keepGoing = command.startsWith(KEEP_GOING);
    command = command.substring(keepGoing ? KEEP_GOING.length() : 0).strip();
    // After a command, stdin is read only for the text or the answer that it waits for.
    InputStream lines =
        command.isEmpty()
            ? visit.in()
            : new SequenceInputStream(
                new ByteArrayInputStream((command + "\n").getBytes(UTF_8)), visit.in());
    String name = command.isEmpty() ? "stdin" : "ssh";
    Script script =
        new Script(name, new TextInput(name, lines, Optional.empty()), console, keepGoing);
    if (!command.isEmpty()) {
      script.takeCommandsUpTo(command.lines().count());
    }
    if (raw) {
      script.askSecretsBy(new HiddenInput(visit.in(), visit.out())::ask);
    }
    return new LineMode(workstation, script, console).run();
  }

  /**
   * The user's own settings. Keymap and theme may be names but not paths. A bad line is reported
   * and skipped, so that it locks nobody out.
   */
  private static Map<Setting, String> settings(Path file, Console console) {
    Map<Setting, String> own = new EnumMap<>(Setting.class);
    try {
      for (SettingLines.Entry entry :
          Files.exists(file)
              ? SettingLines.read(TextFile.read(file)).stream().map(SettingValues::bare).toList()
              : List.<SettingLines.Entry>of()) {
        Setting.named(entry.name())
            .filter(
                setting ->
                    setting == Setting.LANG
                        || setting == Setting.KEYMAP
                        || setting == Setting.THEME)
            .filter(
                setting ->
                    entry.value().matches("[\\w-]+") && setting.fault(entry.value()).isEmpty())
            .ifPresentOrElse(
                setting -> own.put(setting, entry.value()),
                () -> console.warn(entry.fault(Message.of("cli.own-settings")).reason()));
      }
    } catch (Refusal unreadable) {
      console.warn(unreadable.reason());
    }
    return own;
  }
}
