package org.marey.cli.analysis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.changes.Changes;
import org.marey.analysis.changes.Side;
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

/** What changed? */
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
  private record Party(String name, Plan plan, Timetable timetable) {
    Side side() throws InputException {
      return Side.of(name, timetable, Snapshots.network(plan));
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
      description = "An .svg or .pdf diagram, with the earlier timetable dashed.")
  private Path output;

  @Mixin private PictureOutput pictures;

  @Override
  Outcome ask(Asking asking, SolveOptions options) throws InputException, Asking.NoTimetable {
    if (output != null && !pictures.endings().contains(PlanFiles.ending(output))) {
      throw new InputException(output + ": cannot write: a comparison is drawn as .svg or .pdf");
    }
    if (PlanFiles.ending(planFile).equals(".csv") && !PlanFiles.isTableOfPlan(planFile)) {
      throw new InputException(
          planFile
              + ": delay is measured against a plan, so name that first: compare PLAN BEFORE AFTER");
    }
    List<Party> parties = parties(read(planFile), asking);
    Party before = parties.get(0);
    Party after = parties.get(1);
    Side earlier = before.side();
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

  private List<Party> parties(Plan plan, Asking asking) throws InputException, Asking.NoTimetable {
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
          .map(one -> new Party(one.getName(), plan, one))
          .toList();
    }
    Party first = party(plan, sources.get(0), asking);
    if (sources.size() == 2) {
      return List.of(first, party(plan, sources.get(1), asking));
    }
    Party own = whole(plan, planFile, asking);
    return first.plan() == plan
        ? List.of(
            first,
            stored.isEmpty() ? own : new Party(own.timetable().getName(), plan, own.timetable()))
        : List.of(own, first);
  }

  private Party party(Plan plan, Path source, Asking asking)
      throws InputException, Asking.NoTimetable {
    if (PlanFiles.isPlan(source)) {
      return whole(read(source), source, asking);
    }
    Timetable timetable = TimetableSource.read(plan, source);
    return new Party(
        Files.exists(source) ? source.toString() : timetable.getName(), plan, timetable);
  }

  private static Party whole(Plan plan, Path file, Asking asking)
      throws InputException, Asking.NoTimetable {
    Timetable last = TimetableSource.last(plan);
    if (last != null) {
      return new Party(file.toString(), plan, last);
    }
    Result solved = asking.solve(Snapshots.network(plan), List.of(), 2);
    String name = file + (solved.status() == Status.OPTIMAL ? ", solved" : ", best found");
    return new Party(name, plan, Timetables.of(name, solved));
  }
}
