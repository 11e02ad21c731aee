package org.marey.cli.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.marey.analysis.Inquiry;
import org.marey.analysis.InquiryListener;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.TrainKey;
import org.marey.analysis.clash.Clash;
import org.marey.analysis.waits.Lateness;
import org.marey.base.InputException;
import org.marey.cli.support.CtrlC;
import org.marey.cli.support.JsonOption;
import org.marey.cli.support.ProgressLine;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.model.network.NetworkUse;
import org.marey.planning.Snapshots;
import org.marey.solver.Result;
import org.marey.solver.SolveOptions;
import org.marey.solver.Status;
import org.marey.solver.plugins.Plugins;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * Runs one question at the command line: it shows the progress, heeds Ctrl-C, and solves the plan
 * where the question needs a timetable.
 */
public final class QuestionRun implements AutoCloseable {
  /** A question needs a timetable, and a solve has given none. */
  static final class NoTimetable extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Result result;

    NoTimetable(Result result) {
      this.result = result;
    }

    Result result() {
      return result;
    }
  }

  private final ProgressLine line = new ProgressLine();
  private Inquiry inquiry;

  /** The time limit of the options runs from now. */
  public QuestionRun(SolveOptions options) {
    inquiry =
        new Inquiry(
            options,
            new InquiryListener() {
              @Override
              public void progressed(String step, double share) {
                if (line.isDue()) {
                  line.show(Math.round(100 * share) + " %  " + step);
                }
              }

              @Override
              public boolean isCancelled() {
                return CtrlC.isPressed();
              }
            });
  }

  /** Why a solve has found that there is no timetable; empty after any other outcome. */
  public static Optional<Answer> whyNot(Result result) {
    if (result.status() != Status.INFEASIBLE) {
      return Optional.empty();
    }
    try (QuestionRun run = new QuestionRun(result.options())) {
      return Clash.in(result, run.inquiry).map(Clash::answer).map(run::timed);
    }
  }

  /**
   * Why a train is late in a timetable, or else in the solved plan.
   *
   * @param timetable may be null
   * @param line may be null
   */
  public static Answer whyLate(Plan plan, Timetable timetable, String line, String train)
      throws InputException {
    CtrlC.listen();
    try (QuestionRun run =
        new QuestionRun(new SolveOptions(Plugins.engine(Plugins.DEFAULT_ENGINE)))) {
      run.answerQuickly(plan);
      Network network = Snapshots.network(plan);
      TrainKey key = Journey.requested(network, line, train).key();
      Network part =
          network.parts().stream()
              .filter(one -> one.trains().stream().map(TrainKey::of).anyMatch(key::equals))
              .findFirst()
              .orElseThrow();
      Schedule times =
          timetable == null
              ? run.solve(part, List.of(), 1).schedules().get(0)
              : SubjectTimetable.times(timetable, part);
      return run.timed(Lateness.of(Journey.find(List.of(times), key.line(), key.train())).answer());
    } catch (NoTimetable none) {
      throw new InputException("There is no timetable to explain. \"marey solve\" says why.", none);
    }
  }

  @Override
  public void close() {
    line.close();
  }

  /** Shortens the time limit if the plan is a network. Plain lines keep all of it. */
  void answerQuickly(Plan plan) {
    if (NetworkUse.of(plan).isPresent()) {
      inquiry = inquiry.within(Inquiry.QUICK);
    }
  }

  /** Notes in the answer how long it has taken. */
  Answer timed(Answer answer) {
    answer.facts().and("seconds", JsonOption.seconds(inquiry.seconds()));
    return answer;
  }

  Inquiry inquiry() {
    return inquiry;
  }

  Result solve(Network network, List<Schedule> starts, int parts) throws NoTimetable {
    inquiry.report("Solving the plan", 0);
    Result result = inquiry.solveParts(network, starts, parts);
    if (!result.status().hasTimetable()) {
      throw new NoTimetable(result);
    }
    return result;
  }

  SubjectTimetable subject(Plan plan, Network network, Path source)
      throws InputException, NoTimetable {
    Optional<SubjectTimetable> stored = SubjectTimetable.stored(plan, network, source);
    return stored.isPresent()
        ? stored.get()
        : new SubjectTimetable(null, solve(network, List.of(), 3).schedules());
  }
}
