package org.marey.cli.timetable;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.marey.analysis.answer.Answer;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.cli.analysis.AnswerReport;
import org.marey.cli.analysis.QuestionRun;
import org.marey.cli.output.Outputs;
import org.marey.cli.routing.RoutingSolve;
import org.marey.cli.support.CtrlC;
import org.marey.cli.support.ExitCode;
import org.marey.cli.support.JsonOption;
import org.marey.cli.support.PlanArgument;
import org.marey.cli.support.ProgressLine;
import org.marey.cli.support.SolveFlags;
import org.marey.io.published.displib.DisplibFiles;
import org.marey.model.Origin;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.planning.Snapshots;
import org.marey.planning.TimetableFit;
import org.marey.planning.Timetables;
import org.marey.solver.Result;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.snapshot.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Reads a plan, solves it, writes the timetable and reports. */
@Command(
    name = "solve",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Compute the timetable with the least delay.",
      "Ctrl-C stops the search and still writes the best timetable so far."
    })
public final class SolveCommand implements Callable<Integer> {
  private static final String TIMETABLE_NAME = "Solved";

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "PLAN",
      description = "A .marey file, a folder of tables, a workbook or a DISPLIB problem.")
  private Path planFile;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "By its ending: .csv timetable, .marey plan with timetable, .xlsx, .zip (GTFS), .svg, .png, .pdf. For a DISPLIB problem: .json or .svg.")
  private Path output;

  @Mixin private SolveFlags flags;
  @Mixin private JsonOption json;
  @Mixin private Outputs outputs;

  @Override
  public Integer call() throws InputException {
    CtrlC.listen();
    if (DisplibFiles.isDisplib(planFile)) {
      return RoutingSolve.run(command, planFile, output, flags, json);
    }
    SolveOptions options = flags.options();
    Plan plan = PlanArgument.read(planFile);
    flags.applyTo(plan);
    outputs.prepare(plan, output);
    Network network = Snapshots.network(plan);
    if (!plan.getTimetables().isEmpty()) {
      Timetable latest = plan.getTimetables().get(plan.getTimetables().size() - 1);
      options = options.withReferences(TimetableFit.of(latest, network).schedules());
    }
    SolveProgress watch;
    Result result;
    try (ProgressLine line = new ProgressLine()) {
      watch = new SolveProgress(line);
      result = Solver.solve(network, options, watch);
    }
    boolean written = output != null && result.status().hasTimetable();
    if (written) {
      outputs.write(plan, addTimetable(plan, result), output);
    }
    Optional<Answer> clash = QuestionRun.whyNot(result);
    RuleReport rules = new RuleReport(network, options.rules());
    if (json.isWanted()) {
      JsonObject answer = SolveJson.of(result, watch.firstTimetableSeconds(result));
      answer.add("rules", rules.toJson());
      answer.add("clash", clash.map(AnswerReport::toJson).orElse(null));
      json.print(answer);
    } else {
      PrintWriter out = command.commandLine().getOut();
      new SolveSummary(result, out).print(CtrlC.isPressed());
      rules.print(out);
      if (clash.isPresent()) {
        out.println();
        AnswerReport.print(clash.get(), out);
      }
      if (output != null) {
        out.println();
        out.println((written ? "Wrote " : "Did not write ") + output);
      }
    }
    return ExitCode.of(result.status());
  }

  /** Takes the place of the last solve's timetable, but never of one that the user has made. */
  private static Timetable addTimetable(Plan plan, Result result) {
    List<Timetable> stored = plan.getTimetables();
    stored.removeIf(
        old ->
            old.getName().equals(TIMETABLE_NAME)
                && old.getOrigin() == Origin.SOLVED
                && old.getMadeFor() == null);
    List<String> taken = stored.stream().map(Timetable::getName).toList();
    Timetable timetable = Timetables.of(Wording.freeName(TIMETABLE_NAME, taken::contains), result);
    stored.add(timetable);
    return timetable;
  }
}
