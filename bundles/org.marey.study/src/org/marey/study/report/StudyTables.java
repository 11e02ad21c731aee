package org.marey.study.report;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.marey.lagrangian.BoundOptions;
import org.marey.lagrangian.BoundResult;
import org.marey.lagrangian.Iteration;
import org.marey.lagrangian.Stop;
import org.marey.solver.Result;
import org.marey.study.PlanFindings;
import org.marey.study.SolveTrial;
import org.marey.study.StudyOptions;

/** Builds the counterparts of the paper's Tables 4 to 6, with a row for each plan. */
final class StudyTables {
  static final String WITHOUT_RULES = "Without rules";
  static final String WITH_RULES = "With rules";

  private record Side(String title, String prefix, Function<PlanFindings, SolveTrial> trial) {
    Function<PlanFindings, StudyCell> entry(Function<SolveTrial, StudyCell> figure) {
      return trial.andThen(run -> figure.apply(run).provenIf(run.isProven()));
    }
  }

  private record BoundRow(PlanFindings of, BoundOptions options, BoundResult result) {}

  private static final List<Side> SIDES =
      List.of(
          new Side(WITHOUT_RULES, "", PlanFindings::withoutRules),
          new Side(WITH_RULES, "rules_", PlanFindings::withRules));

  private StudyTables() {}

  static StudyTable optimaAndTimes(List<PlanFindings> findings) {
    StudyTable.Builder<PlanFindings> table = start(Function.identity());
    for (Side side : SIDES) {
      table
          .group(side.title())
          .column(side.prefix() + "delay", "delay", side.entry(StudyTables::delay))
          .column(
              side.prefix() + "objective",
              "objective",
              side.entry(run -> StudyCell.count(run.result().objective())))
          .column(side.prefix() + "seconds", "seconds", side.entry(StudyTables::seconds));
    }
    return table
        .group("The rules")
        .column("delay_loss_percent", "add delay, %", plan -> loss(plan, false))
        .column("objective_loss_percent", "add objective, %", plan -> loss(plan, true))
        .column("time_saved_percent", "save time, %", plan -> saving(plan, SolveTrial::seconds))
        .build("table-4", "Table 4. Optimum and time, without and with the rules", findings);
  }

  static StudyTable effort(List<PlanFindings> findings) {
    StudyTable.Builder<PlanFindings> table = start(Function.identity());
    for (Side side : SIDES) {
      table
          .group(side.title())
          .column(side.prefix() + "seconds", "seconds", side.entry(StudyTables::seconds))
          .column(
              side.prefix() + "nodes",
              "nodes",
              side.entry(run -> StudyCell.count(run.result().nodes())))
          .column(
              side.prefix() + "ms_per_node",
              "ms per node",
              side.entry(run -> StudyCell.measured(millisPerNode(run))))
          .column(
              side.prefix() + "discrete_variables",
              "discrete variables",
              side.trial().andThen(StudyTables::variables));
    }
    return table
        .group("The rules")
        .column(
            "overtakes_removed_percent",
            "remove overtakes, %",
            plan -> StudyCell.percent(plan.ruleEffects().removed(), plan.ruleEffects().decisions()))
        .column(
            "time_per_node_saved_percent",
            "save time per node, %",
            plan -> saving(plan, StudyTables::millisPerNode))
        .build("table-5", "Table 5. Nodes and discrete variables", findings);
  }

  static StudyTable bounds(List<PlanFindings> findings, StudyOptions options) {
    List<BoundRow> rows =
        findings.stream()
            .flatMap(
                plan ->
                    IntStream.range(0, plan.bounds().size())
                        .mapToObj(
                            at ->
                                new BoundRow(
                                    plan, options.bounds().get(at), plan.bounds().get(at))))
            .toList();
    return start(BoundRow::of)
        .column("delay", "Delay", SIDES.get(0).entry(StudyTables::delay).compose(BoundRow::of))
        .group("LP")
        .column("lp_bound", "bound", row -> bound(row.of().baseline()))
        .column("lp_seconds", "seconds", row -> seconds(row.of().baseline()))
        .group("Lagrangian")
        .column("relaxation", "relaxation", row -> StudyCell.text(row.options().relaxation().id()))
        .column("bound", "bound", row -> bound(row.result()))
        .column("gap_percent", "gap, %", StudyTables::gap)
        .column("iterations", "iterations", row -> StudyCell.count(row.result().iterations()))
        .column("seconds", "seconds", row -> seconds(row.result()))
        .column("stop", "stop", row -> StudyCell.text(row.result().stop().id()))
        .build("table-6", "Table 6. Lower bounds on the delay", rows);
  }

  private static <T> StudyTable.Builder<T> start(Function<T, PlanFindings> findings) {
    return new StudyTable.Builder<T>()
        .column("plan", "Plan", findings.andThen(found -> StudyCell.text(found.plan().name())))
        .column(
            "trains", "Trains", findings.andThen(found -> StudyCell.count(found.plan().trains())));
  }

  private static StudyCell delay(SolveTrial run) {
    Result result = run.result();
    return result.delay().isPresent()
        ? StudyCell.count(result.delay())
        : StudyCell.text(result.status().id());
  }

  private static StudyCell seconds(SolveTrial run) {
    return StudyCell.measured(run.seconds());
  }

  private static StudyCell variables(SolveTrial run) {
    OptionalInt count = run.discreteVariables();
    return count.isPresent() ? StudyCell.count(count.getAsInt()) : StudyCell.NONE;
  }

  private static double millisPerNode(SolveTrial run) {
    return 1000 * run.seconds() / run.result().nodes();
  }

  private static StudyCell loss(PlanFindings plan, boolean ofObjective) {
    Result free = plan.withoutRules().result();
    Result ruled = plan.withRules().result();
    if (free.delay().isEmpty() || ruled.delay().isEmpty()) {
      return StudyCell.NONE;
    }
    long whole = (ofObjective ? free.objective() : free.delay()).getAsLong();
    return StudyCell.percent(ruled.delay().getAsLong() - free.delay().getAsLong(), whole)
        .provenIf(bothProven(plan));
  }

  private static StudyCell saving(PlanFindings plan, Function<SolveTrial, Double> cost) {
    double without = cost.apply(plan.withoutRules());
    return StudyCell.percent(without - cost.apply(plan.withRules()), without)
        .provenIf(bothProven(plan));
  }

  private static boolean bothProven(PlanFindings plan) {
    return plan.withoutRules().isProven() && plan.withRules().isProven();
  }

  private static StudyCell bound(BoundResult result) {
    return result.stop() == Stop.INFEASIBLE || result.history().isEmpty()
        ? StudyCell.NONE.provenIf(isComplete(result))
        : StudyCell.count(result.bound()).provenIf(isComplete(result));
  }

  private static StudyCell seconds(BoundResult result) {
    return StudyCell.measured(result.seconds()).provenIf(isComplete(result));
  }

  private static StudyCell gap(BoundRow row) {
    SolveTrial run = row.of().withoutRules();
    if (run.result().delay().isEmpty()) {
      return StudyCell.NONE;
    }
    long delay = run.result().delay().getAsLong();
    return StudyCell.percent(delay - row.result().bound(), delay)
        .provenIf(run.isProven() && isComplete(row.result()));
  }

  /** A bound is always true, but with more time an incomplete one might be higher. */
  private static boolean isComplete(BoundResult result) {
    return switch (result.stop()) {
      case OPTIMAL, INFEASIBLE, SETTLED -> true;
      case ITERATION_LIMIT -> result.history().stream().allMatch(Iteration::solved);
      case CANCELLED, TOO_LARGE, TIME_LIMIT -> false;
    };
  }
}
