package org.marey.cli.timetable;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.marey.analysis.answer.Answer;
import org.marey.base.InputException;
import org.marey.cli.analysis.AnswerReport;
import org.marey.cli.analysis.QuestionRun;
import org.marey.cli.routing.RoutingCheck;
import org.marey.cli.support.DispatchOption;
import org.marey.cli.support.ExitCode;
import org.marey.cli.support.JsonOption;
import org.marey.cli.support.TimetableSource;
import org.marey.io.PlanFiles;
import org.marey.io.published.displib.DisplibFiles;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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
      description = "A .marey file, a folder of tables, a workbook or a DISPLIB problem.")
  private Path planFile;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TIMETABLE",
      description =
          "A file, or the name of a timetable in the plan. Default: the plan's last. For a DISPLIB problem: its solution.")
  private Path timetableSource;

  @Option(
      names = "--explain",
      paramLabel = "TRAIN",
      description = "Split this train's delay into waits. Without a timetable, the plan is solved.")
  private String explained;

  @Option(
      names = "--line",
      paramLabel = "NAME",
      description = "That train's line, where several have a train of its name.")
  private String line;

  @Mixin private DispatchOption dispatch;
  @Mixin private JsonOption json;

  @Override
  public Integer call() throws InputException {
    if (DisplibFiles.isDisplib(planFile)) {
      return RoutingCheck.run(command, planFile, timetableSource, json);
    }
    if (line != null && explained == null) {
      throw new InputException("--line is about the train of --explain.");
    }
    List<String> warnings = new ArrayList<>();
    Plan plan = PlanFiles.read(planFile, warnings::add);
    dispatch.applyTo(plan);
    Timetable timetable = TimetableSource.read(plan, timetableSource);
    CheckReport report = new CheckReport(plan, timetable, warnings);
    Answer waits = explained == null ? null : QuestionRun.whyLate(plan, timetable, line, explained);
    if (json.isWanted()) {
      JsonObject answer = report.toJson();
      if (waits != null) {
        answer.add("explanation", AnswerReport.toJson(waits));
      }
      json.print(answer);
    } else {
      PrintWriter out = command.commandLine().getOut();
      report.print(out);
      if (waits != null) {
        out.println();
        if (timetable == null) {
          out.println("It holds no timetable, so this is about the one that solving gives.");
        }
        AnswerReport.print(waits, out);
      }
    }
    return report.isValid() ? ExitCode.OK : ExitCode.INFEASIBLE;
  }
}
