package org.marey.cli.analysis;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.marey.analysis.Period;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.capacity.Capacity;
import org.marey.analysis.capacity.Occupancy;
import org.marey.base.AtomicFile;
import org.marey.base.InputException;
import org.marey.cli.support.ExitCode;
import org.marey.cli.support.TimeOfDay;
import org.marey.io.PlanFiles;
import org.marey.model.Plan;
import org.marey.planning.Snapshots;
import org.marey.solver.Result;
import org.marey.solver.SolveOptions;
import org.marey.solver.snapshot.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Asks "what should we build?" at the command line. */
@Command(
    name = "capacity",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Rank tracks, loops, doubling, flyovers and shorter headways by the delay that they save, and give each line section's occupancy.")
public final class CapacityCommand extends QuestionCommand {
  @Parameters(paramLabel = "PLAN", description = PLAN)
  private Path planFile;

  @Option(
      names = "--headway",
      paramLabel = "SECONDS",
      converter = WholeSeconds.class,
      description = "The shorter headway to try. Default: three quarters of each station's.")
  private Integer headway;

  @Option(
      names = "--between",
      arity = "2",
      paramLabel = "H:MM",
      converter = TimeOfDay.class,
      description = "The period for the occupancy. Default: the busiest hour.")
  private List<Integer> between;

  @Option(names = "--timetable", paramLabel = "TIMETABLE", description = TIMETABLE)
  private Path source;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "An .svg bar chart of the delay saved.")
  private Path output;

  @Override
  Outcome ask(QuestionRun run, SolveOptions options)
      throws InputException, QuestionRun.NoTimetable {
    Period chosen = between == null ? null : window(between);
    if (output != null) {
      if (!PlanFiles.ending(output).equals(".svg")) {
        throw new InputException(output + ": cannot write: the bar chart is an .svg file");
      }
      AtomicFile.requireWritable(output);
    }
    Plan plan = read(planFile);
    Network network = Snapshots.network(plan);
    OptionalInt shorter = headway == null ? OptionalInt.empty() : OptionalInt.of(headway);
    Capacity.requireShorter(network, shorter);
    Optional<SubjectTimetable> stored = SubjectTimetable.stored(plan, network, source);
    Result base =
        run.solve(
            network,
            stored.map(SubjectTimetable::schedules).orElse(List.of()),
            Capacity.BASE_PARTS);
    SubjectTimetable subject = stored.orElse(new SubjectTimetable(null, base.schedules()));
    Period period = chosen == null ? Occupancy.busiestHour(subject.schedules()) : chosen;
    Capacity capacity = Capacity.of(base, shorter, subject.whole(network), period, run.inquiry());
    if (output != null) {
      AtomicFile.write(output, out -> out.write(capacity.toSvg().getBytes(StandardCharsets.UTF_8)));
      wrote(output);
    }
    Answer answer = capacity.answer();
    answer.facts().and("timetable", subject.name());
    return new Outcome(
        answer,
        ExitCode.OK,
        subject.name() == null
            ? null
            : "The occupancy is that of the timetable \"" + subject.name() + "\".");
  }
}
