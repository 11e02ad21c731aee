package org.marey.study;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.marey.lagrangian.BoundListener;
import org.marey.lagrangian.BoundOptions;
import org.marey.lagrangian.BoundResult;
import org.marey.lagrangian.Iteration;
import org.marey.lagrangian.Lagrangian;
import org.marey.solver.Result;
import org.marey.solver.RuleBans;
import org.marey.solver.RuleEffects;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.engine.Task;
import org.marey.solver.mip.EventMip;
import org.marey.solver.mip.SearchSpace;
import org.marey.solver.snapshot.Network;

/** Repeats the published experiments on any plans, one run after another. */
public final class Study {
  private static final Duration WARM_UP = Duration.ofSeconds(1);

  private final StudyOptions options;
  private final StudyListener listener;

  private Study(StudyOptions options, StudyListener listener) {
    this.options = options;
    this.listener = listener;
  }

  /**
   * The findings for each plan, in order; for fewer if the listener cancels.
   *
   * @throws org.marey.solver.plugins.PluginException if an engine, rule or relaxation fails
   */
  public static List<PlanFindings> run(
      List<StudyPlan> plans, StudyOptions options, StudyListener listener) {
    Study study = new Study(options, listener);
    plans.stream().filter(StudyPlan::isCoupled).findFirst().ifPresent(study::requireSupport);
    plans.stream().max(Comparator.comparingInt(StudyPlan::trains)).ifPresent(study::warmUp);
    List<PlanFindings> findings = new ArrayList<>();
    for (StudyPlan plan : plans) {
      if (listener.isCancelled()) {
        break;
      }
      String place = (findings.size() + 1) + "/" + plans.size() + " " + plan.name() + ": ";
      findings.add(study.examine(plan, place));
    }
    return findings;
  }

  /** An engine or relaxation that takes no networks must say so before hours have been spent. */
  private void requireSupport(StudyPlan plan) {
    Solver.solve(plan.network(), options.solve().withTimeLimit(Duration.ZERO));
    for (BoundOptions bound : options.bounds()) {
      bound(plan, new BoundOptions(bound.relaxation(), bound.engine(), Duration.ZERO), "");
    }
  }

  /** The first run would otherwise pay for loading and compiling an engine. */
  private void warmUp(StudyPlan plan) {
    Duration limit = Collections.min(List.of(WARM_UP, options.solve().timeLimit()));
    for (SolveOptions solve : List.of(options.solve().withRules(List.of()), options.solve())) {
      Solver.solve(plan.network(), solve.withTimeLimit(limit), new GapTrace("Warm-up", listener));
    }
    BoundOptions baseline = options.baseline();
    bound(plan, new BoundOptions(baseline.relaxation(), baseline.engine(), limit), "Warm-up: ");
  }

  private PlanFindings examine(StudyPlan plan, String place) {
    return new PlanFindings(
        plan,
        solve(plan, options.solve().withRules(List.of()), place + "without rules"),
        solve(plan, options.solve(), place + "with rules"),
        RuleEffects.of(plan.network(), options.solve().rules()),
        bound(plan, options.baseline(), place),
        options.bounds().stream().map(bound -> bound(plan, bound, place)).toList());
  }

  private SolveTrial solve(StudyPlan plan, SolveOptions solve, String task) {
    GapTrace trace = new GapTrace(task, listener);
    Result result = Solver.solve(plan.network(), solve, trace);
    return trace.trial(result, discreteVariables(plan, solve));
  }

  /** Of the model that a MIP engine gets, whichever engine solves. */
  private OptionalInt discreteVariables(StudyPlan plan, SolveOptions solve) {
    int count = 0;
    for (Network part : plan.network().parts()) {
      Task task = new Task(part).withBans(RuleBans.of(part, solve.rules()));
      Optional<EventMip> model =
          EventMip.of(SearchSpace.of(task, listener::isCancelled), listener::isCancelled);
      if (model.isEmpty()) {
        return OptionalInt.empty();
      }
      count += model.get().mip().discreteVariables();
    }
    return OptionalInt.of(count);
  }

  private BoundResult bound(StudyPlan plan, BoundOptions bound, String place) {
    String task = place + "bound " + bound.relaxation().id();
    listener.progressed(task);
    return Lagrangian.bound(
        plan.network(),
        bound,
        new BoundListener() {
          @Override
          public void iterated(Iteration iteration, long totalBound) {
            listener.progressed(task + ", iteration " + iteration.number() + ", " + totalBound);
          }

          @Override
          public boolean isCancelled() {
            return listener.isCancelled();
          }
        });
  }
}
