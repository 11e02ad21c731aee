package org.marey.cli.timetable;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.marey.base.InputException;
import org.marey.cli.support.DispatchOption;
import org.marey.cli.support.ExitCode;
import org.marey.cli.support.JsonOption;
import org.marey.io.PlanFiles;
import org.marey.io.TimetableTables;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Validates a plan, and judges a timetable against it. */
@Command(
    name = "check",
    sortOptions = false,
    description = "Validate a plan, and list every violation of a timetable.")
public final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "PLAN",
      description = "A .marey file, a folder of tables or a workbook.")
  private Path planFile;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TIMETABLE",
      description = "A file, or the name of a timetable in the plan. Default: the plan's last.")
  private Path timetableSource;

  @Mixin private DispatchOption dispatch;
  @Mixin private JsonOption json;

  @Override
  public Integer call() throws InputException {
    Plan plan = PlanFiles.read(planFile);
    dispatch.applyTo(plan);
    CheckReport report = new CheckReport(plan, timetable(plan));
    if (json.isWanted()) {
      json.print(report.toJson());
    } else {
      PrintWriter out = command.commandLine().getOut();
      report.print(out);
    }
    return report.isValid() ? ExitCode.OK : ExitCode.INFEASIBLE;
  }

  /** Null where there is only the plan to check. */
  private Timetable timetable(Plan plan) throws InputException {
    List<Timetable> stored = plan.getTimetables();
    if (timetableSource == null) {
      return last(stored);
    }
    String name = timetableSource.toString();
    if (!Files.exists(timetableSource) && !stored.isEmpty()) {
      for (Timetable timetable : stored) {
        if (timetable.getName().equalsIgnoreCase(name)) {
          return timetable;
        }
      }
      throw new InputException(
          name
              + ": no such file, and no such timetable in the plan, which has: "
              + String.join(", ", stored.stream().map(Timetable::getName).toList()));
    }
    if (!Files.isDirectory(timetableSource) && !name.toLowerCase(Locale.ROOT).endsWith(".marey")) {
      return TimetableTables.read(timetableSource, plan);
    }
    Timetable borrowed = last(PlanFiles.read(timetableSource).getTimetables());
    if (borrowed == null) {
      throw new InputException(name + ": this plan holds no timetable");
    }
    return borrowed;
  }

  private static Timetable last(List<Timetable> timetables) {
    return timetables.isEmpty() ? null : timetables.get(timetables.size() - 1);
  }
}
