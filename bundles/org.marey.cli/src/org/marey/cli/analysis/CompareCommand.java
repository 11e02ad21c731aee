package org.marey.cli.analysis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.changes.Changes;
import org.marey.analysis.changes.ComparedTimetable;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.cli.output.PictureOutput;
import org.marey.cli.support.ExitCode;
import org.marey.cli.support.TimetableSource;
import org.marey.io.PlanFiles;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.planning.Snapshots;
import org.marey.planning.Timetables;
import org.marey.solver.Result;
import org.marey.solver.SolveOptions;
import org.marey.solver.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Asks "what changed?" at the command line. */
@Command(
    name = "compare",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Compare two timetables: delay, journey time, vehicles, crossings, connections and trains.",
      "  compare PLAN BEFORE AFTER   two timetables, by name or file",
      "  compare PLAN OTHER-PLAN     each one's last timetable, or its solution",
      "  compare PLAN BEFORE         that timetable with the plan's last",
      "  compare PLAN                the plan's last two"
    })
public final class CompareCommand extends QuestionCommand {
  /** A timetable with the plan that it is measured against. */
  private record PlanTimetable(String name, Plan plan, Timetable timetable) {
    ComparedTimetable side() throws InputException {
      return ComparedTimetable.of(name, timetable, Snapshots.network(plan));
    }
  }

  @Parameters(index = "0", paramLabel = "PLAN", description = PLAN)
  private Path planFile;

  @Parameters(
      index = "1..2",
      arity = "0..2",
      paramLabel = "TIMETABLE",
      description = "A name in the plan, a timetable file or another plan.")
  private List<Path> sources = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "An .svg, .png or .pdf diagram, with the earlier timetable dashed.")
  private Path output;

  @Mixin private PictureOutput pictures;

  @Override
  Outcome ask(QuestionRun run, SolveOptions options)
      throws InputException, QuestionRun.NoTimetable {
    if (output != null && !pictures.endings().contains(PlanFiles.ending(output))) {
      throw new InputException(
          output + ": cannot write: a comparison is drawn as .svg, .png or .pdf");
    }
    if (PlanFiles.ending(planFile).equals(".csv") && !PlanFiles.isTableOfPlan(planFile)) {
      throw new InputException(
          planFile
              + ": delay is measured against a plan, so name that first: compare PLAN BEFORE AFTER");
    }
    List<PlanTimetable> parties = parties(read(planFile), run);
    PlanTimetable before = parties.get(0);
    PlanTimetable after = parties.get(1);
    ComparedTimetable earlier = before.side();
    Answer answer = Changes.between(earlier, after.side()).answer();
    if (output != null) {
      after.timetable().setName(after.name());
      pictures
          .picture(after.plan(), after.timetable())
          .compared(earlier.name(), earlier.schedules())
          .write(output);
      wrote(output);
    }
    return new Outcome(answer, ExitCode.OK, null);
  }

  private List<PlanTimetable> parties(Plan plan, QuestionRun run)
      throws InputException, QuestionRun.NoTimetable {
    List<Timetable> stored = plan.getTimetables();
    if (sources.isEmpty()) {
      if (stored.size() < 2) {
        throw new InputException(
            planFile
                + " holds "
                + Wording.count(stored.size(), "timetable")
                + ". Name two timetables, or another plan.");
      }
      return stored.subList(stored.size() - 2, stored.size()).stream()
          .map(one -> new PlanTimetable(one.getName(), plan, one))
          .toList();
    }
    PlanTimetable first = party(plan, sources.get(0), run);
    if (sources.size() == 2) {
      return List.of(first, party(plan, sources.get(1), run));
    }
    PlanTimetable own = whole(plan, planFile, run);
    return first.plan() == plan
        ? List.of(
            first,
            stored.isEmpty()
                ? own
                : new PlanTimetable(own.timetable().getName(), plan, own.timetable()))
        : List.of(own, first);
  }

  private PlanTimetable party(Plan plan, Path source, QuestionRun run)
      throws InputException, QuestionRun.NoTimetable {
    if (PlanFiles.isPlan(source)) {
      return whole(read(source), source, run);
    }
    Timetable timetable = TimetableSource.read(plan, source);
    return new PlanTimetable(
        Files.exists(source) ? source.toString() : timetable.getName(), plan, timetable);
  }

  private static PlanTimetable whole(Plan plan, Path file, QuestionRun run)
      throws InputException, QuestionRun.NoTimetable {
    Timetable last = TimetableSource.last(plan);
    if (last != null) {
      return new PlanTimetable(file.toString(), plan, last);
    }
    Result solved = run.solve(Snapshots.network(plan), List.of(), 2);
    String name = file + (solved.status() == Status.OPTIMAL ? ", solved" : ", best found");
    return new PlanTimetable(name, plan, Timetables.of(name, solved));
  }
}
