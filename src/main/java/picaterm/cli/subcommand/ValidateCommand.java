package picaterm.cli.subcommand;

import java.util.ArrayList;
import java.util.List;
import picaterm.cli.call.Call;
import picaterm.cli.call.Console;
import picaterm.cli.io.InputFile;
import picaterm.cli.io.InputOptions;
import picaterm.cli.io.RecordFiles;
import picaterm.directory.Directories;
import picaterm.exchange.Entry;
import picaterm.exchange.io.Conversion;
import picaterm.exchange.io.TableRow;
import picaterm.pica3.LinkTargets;
import picaterm.record.Diagnostic;
import picaterm.text.Message;
import picaterm.validation.Finding;
import picaterm.validation.Validator;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * {@code picaterm validate}: the editor's checks on files, as {@code file:line:column: message}.
 */
@CommandLine.Command(name = "validate")
final class ValidateCommand implements Subcommand {
  @Mixin final InputOptions input = new InputOptions();

  @Parameters(paramLabel = "FILE", descriptionKey = "option.files")
  List<String> files = List.of(InputFile.STDIN);

  private long checked;
  private long errors;
  private long warnings;

  @Override
  public boolean run(Call call) {
    Directories directories = call.directories();
    Validator validator = new Validator(directories);
    LinkTargets terms = directories.formTerms()::record;
    RecordFiles records = new RecordFiles(files, input, call);
    records.forEachEntry(
        (file, entry) -> report(file, faults(entry, validator, terms), call.console()),
        call.console().progress());
    call.console().flush();
    call.console()
        .tell(
            Message.of(
                "cli.validated",
                checked,
                Message.of("cli.errors", errors),
                Message.of("cli.warnings", warnings)));
    return errors == 0 && records.wereWhole();
  }

  /**
   * The faults of a record. Missing fields are not reported for a broken one, since they may be in
   * its unreadable lines.
   */
  private static List<Diagnostic> faults(Entry entry, Validator validator, LinkTargets terms) {
    List<Diagnostic> faults = new ArrayList<>(entry.faults());
    validator.check(entry.source().readable(), terms).stream()
        .filter(
            finding ->
                finding.field() >= 0
                    || (entry.record().isPresent() && !entry.source().isHoldings()))
        .filter(finding -> !isLeftToImport(entry, finding))
        .map(entry.source()::locate)
        .forEach(faults::add);
    faults.sort(Diagnostic.BY_PLACE);
    return entry
        .source()
        .row()
        .map(row -> faults.stream().map(TableRow::weighed).map(row::withSheet).toList())
        .orElse(faults);
  }

  /** The parts of a finding aid get their link to the Nachlass when they are imported. */
  private static boolean isLeftToImport(Entry entry, Finding finding) {
    return finding.message().arguments().contains(Message.of("validation.estate-link-missing"))
        && entry.source().conversion().flatMap(Conversion::unit).isPresent();
  }

  private boolean report(String file, List<Diagnostic> faults, Console console) {
    checked++;
    for (Diagnostic fault : faults) {
      console.print(
          file
              + ":"
              + fault.line()
              + ":"
              + fault.column()
              + ": "
              + console.say(fault.severity().label(fault.message())));
      errors += fault.isError() ? 1 : 0;
      warnings += fault.isError() ? 0 : 1;
    }
    return faults.stream().noneMatch(Diagnostic::isError);
  }
}
