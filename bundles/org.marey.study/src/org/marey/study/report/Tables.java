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

/** The counterparts of the paper's Tables 4 to 6, with a row for each plan. */
final class Tables {
  static final String WITHOUT_RULES = "Without rules";
  static final String WITH_RULES = "With rules";

  private record Side(String title, String prefix, Function<PlanFindings, SolveTrial> trial) {
    Function<PlanFindings, Entry> entry(Function<SolveTrial, Entry> figure) {
      return trial.andThen(run -> figure.apply(run).provenIf(run.isProven()));
    }
  }

  private record BoundRow(PlanFindings of, BoundOptions options, BoundResult result) {}

  private static final List<Side> SIDES =
      List.of(
          new Side(WITHOUT_RULES, "", PlanFindings::withoutRules),
          new Side(WITH_RULES, "rules_", PlanFindings::withRules));

  private Tables() {}

  static Table optimaAndTimes(List<PlanFindings> findings) {
    Table.Builder<PlanFindings> table = start(Function.identity());
    for (Side side : SIDES) {
      table
          .group(side.title())
          .column(side.prefix() + "delay", "delay", side.entry(Tables::delay))
          .column(
              side.prefix() + "objective",
              "objective",
              side.entry(run -> Entry.count(run.result().objective())))
          .column(side.prefix() + "seconds", "seconds", side.entry(Tables::seconds));
    }
    return table
        .group("The rules")
        .column("delay_loss_percent", "add delay, %", plan -> loss(plan, false))
        .column("objective_loss_percent", "add objective, %", plan -> loss(plan, true))
        .column("time_saved_percent", "save time, %", plan -> saving(plan, SolveTrial::seconds))
        .build("table-4", "Table 4. Optimum and time, without and with the rules", findings);
  }

  static Table effort(List<PlanFindings> findings) {
    Table.Builder<PlanFindings> table = start(Function.identity());
    for (Side side : SIDES) {
      table
          .group(side.title())
          .column(side.prefix() + "seconds", "seconds", side.entry(Tables::seconds))
          .column(
              side.prefix() + "nodes",
              "nodes",
              side.entry(run -> Entry.count(run.result().nodes())))
          .column(
              side.prefix() + "ms_per_node",
              "ms per node",
              side.entry(run -> Entry.measured(millisPerNode(run))))
          .column(
              side.prefix() + "discrete_variables",
              "discrete variables",
              side.trial().andThen(Tables::variables));
    }
    return table
        .group("The rules")
        .column(
            "overtakes_removed_percent",
            "remove overtakes, %",
            plan -> Entry.percent(plan.ruleEffects().removed(), plan.ruleEffects().decisions()))
        .column(
            "time_per_node_saved_percent",
            "save time per node, %",
            plan -> saving(plan, Tables::millisPerNode))
        .build("table-5", "Table 5. Nodes and discrete variables", findings);
  }

  static Table bounds(List<PlanFindings> findings, StudyOptions options) {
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
        .column("delay", "Delay", SIDES.get(0).entry(Tables::delay).compose(BoundRow::of))
        .group("LP")
        .column("lp_bound", "bound", row -> bound(row.of().baseline()))
        .column("lp_seconds", "seconds", row -> seconds(row.of().baseline()))
        .group("Lagrangian")
        .column("relaxation", "relaxation", row -> Entry.text(row.options().relaxation().id()))
        .column("bound", "bound", row -> bound(row.result()))
        .column("gap_percent", "gap, %", Tables::gap)
        .column("iterations", "iterations", row -> Entry.count(row.result().iterations()))
        .column("seconds", "seconds", row -> seconds(row.result()))
        .column("stop", "stop", row -> Entry.text(row.result().stop().id()))
        .build("table-6", "Table 6. Lower bounds on the delay", rows);
  }

  private static <T> Table.Builder<T> start(Function<T, PlanFindings> findings) {
    return new Table.Builder<T>()
        .column("plan", "Plan", findings.andThen(found -> Entry.text(found.plan().name())))
        .column("trains", "Trains", findings.andThen(found -> Entry.count(found.plan().trains())));
  }

  private static Entry delay(SolveTrial run) {
    Result result = run.result();
    return result.delay().isPresent()
        ? Entry.count(result.delay())
        : Entry.text(result.status().id());
  }

  private static Entry seconds(SolveTrial run) {
    return Entry.measured(run.seconds());
  }

  private static Entry variables(SolveTrial run) {
    OptionalInt count = run.discreteVariables();
    return count.isPresent() ? Entry.count(count.getAsInt()) : Entry.NONE;
  }

  private static double millisPerNode(SolveTrial run) {
    return 1000 * run.seconds() / run.result().nodes();
  }

  private static Entry loss(PlanFindings plan, boolean ofObjective) {
    Result free = plan.withoutRules().result();
    Result ruled = plan.withRules().result();
    if (free.delay().isEmpty() || ruled.delay().isEmpty()) {
      return Entry.NONE;
    }
    long whole = (ofObjective ? free.objective() : free.delay()).getAsLong();
    return Entry.percent(ruled.delay().getAsLong() - free.delay().getAsLong(), whole)
        .provenIf(bothProven(plan));
  }

  private static Entry saving(PlanFindings plan, Function<SolveTrial, Double> cost) {
    double without = cost.apply(plan.withoutRules());
    return Entry.percent(without - cost.apply(plan.withRules()), without)
        .provenIf(bothProven(plan));
  }

  private static boolean bothProven(PlanFindings plan) {
    return plan.withoutRules().isProven() && plan.withRules().isProven();
  }

  private static Entry bound(BoundResult result) {
    return result.stop() == Stop.INFEASIBLE || result.history().isEmpty()
        ? Entry.NONE.provenIf(isComplete(result))
        : Entry.count(result.bound()).provenIf(isComplete(result));
  }

  private static Entry seconds(BoundResult result) {
    return Entry.measured(result.seconds()).provenIf(isComplete(result));
  }

  private static Entry gap(BoundRow row) {
    SolveTrial run = row.of().withoutRules();
    if (run.result().delay().isEmpty()) {
      return Entry.NONE;
    }
    long delay = run.result().delay().getAsLong();
    return Entry.percent(delay - row.result().bound(), delay)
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
