package org.marey.cli.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.analysis.answer.TrainKey;
import org.marey.analysis.slots.ExtraRun;
import org.marey.analysis.slots.ExtraTrain;
import org.marey.analysis.slots.Slot;
import org.marey.analysis.slots.SlotRequest;
import org.marey.analysis.slots.Slots;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.cli.output.Outputs;
import org.marey.cli.support.ExitCode;
import org.marey.cli.support.TimeOfDay;
import org.marey.model.Plan;
import org.marey.planning.Snapshots;
import org.marey.solver.SolveOptions;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Asks "where does one more train fit?" at the command line. */
@Command(
    name = "insert",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "List the best slots for one more train.")
public final class InsertCommand extends QuestionCommand {
  @Parameters(paramLabel = "PLAN", description = PLAN)
  private Path planFile;

  @Option(
      names = "--like",
      required = true,
      paramLabel = "TRAIN",
      description = "The train whose stations, running times and dwells the new one has.")
  private String like;

  @Option(
      names = "--between",
      required = true,
      arity = "2",
      paramLabel = "H:MM",
      converter = TimeOfDay.class,
      description = "When it may leave its first station.")
  private List<Integer> between;

  @Option(
      names = "--from",
      paramLabel = "STATION",
      description = "Where it starts. Default: where that train does.")
  private String from;

  @Option(
      names = "--to",
      paramLabel = "STATION",
      description = "Where it ends. Default: where that train does.")
  private String to;

  @Option(
      names = "--via",
      paramLabel = "STATION",
      description = "A station on its way, if that is not to be the shortest. May be repeated.")
  private List<String> via = new ArrayList<>();

  @Option(
      names = "--move-others",
      description = "Let other trains move, for the least added delay.")
  private boolean moveOthers;

  @Option(names = "--slots", paramLabel = "N", description = "How many to list. Default: 5.")
  private int most = SlotRequest.DEFAULT_MOST;

  @Option(
      names = "--step",
      paramLabel = "SECONDS",
      converter = WholeSeconds.class,
      description = "Between the departures that are requested. Default: 60.")
  private int step = SlotRequest.DEFAULT_STEP;

  @Option(names = "--line", paramLabel = "NAME", description = LINE)
  private String line;

  @Option(names = "--timetable", paramLabel = "TIMETABLE", description = TIMETABLE)
  private Path source;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write the plan with the train in a slot, in any format of solve.")
  private Path output;

  @Option(
      names = "--take",
      paramLabel = "N",
      description = "The slot to write. Default: the first.")
  private Integer take;

  @Mixin private Outputs outputs;

  @Override
  Outcome ask(QuestionRun run, SolveOptions options)
      throws InputException, QuestionRun.NoTimetable {
    Period window = window(between);
    if (most < 1) {
      throw new InputException("--slots must be at least 1, not " + most + ".");
    }
    if (take != null && (output == null || take < 1 || take > most)) {
      throw new InputException("--take needs -o OUT, and a slot from 1 to " + most + ".");
    }
    Plan plan = read(planFile);
    Network network = Snapshots.network(plan);
    // A misspelt train is refused before any solve.
    NetworkTrain model = Journey.requested(network, line, like).train();
    NetworkTrain extra = extra(network, model, ExtraTrain.freeName(plan));
    outputs.prepare(plan, output);
    SubjectTimetable subject = run.subject(plan, network, source);
    SlotRequest request =
        new SlotRequest(
            subject.whole(network), TrainKey.of(model), extra, window, moveOthers, step, most);
    Slots found = Slots.find(request, run.inquiry());
    List<Slot> slots = found.slots();
    if (slots.isEmpty()) {
      return Outcome.of(
          found.answer(),
          found.proven() || !found.blockers().isEmpty() ? ExitCode.INFEASIBLE : ExitCode.UNKNOWN,
          subject);
    }
    if (output != null) {
      int chosen = take == null ? 1 : take;
      if (chosen > slots.size()) {
        throw new InputException(
            "Cannot take slot " + chosen + " of " + Wording.count(slots.size(), "slot") + ".");
      }
      outputs.write(plan, ExtraTrain.take(plan, request, slots.get(chosen - 1)), output);
      wrote(output);
    }
    return Outcome.of(found.answer(), ExitCode.OK, subject);
  }

  private NetworkTrain extra(Network network, NetworkTrain model, String name)
      throws InputException {
    if (from == null && to == null && via.isEmpty()) {
      return ExtraRun.like(model, name);
    }
    List<String> names = new ArrayList<>(via);
    names.add(0, from == null ? network.station(model.call(0).station()).name() : from);
    names.add(to == null ? network.station(model.call(model.lastCall()).station()).name() : to);
    return ExtraRun.between(network, model, name, names);
  }
}
