package org.marey.engine.ortools;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.marey.solver.choices.OpenChoices;
import org.marey.solver.choices.OpenChoices.Gap;
import org.marey.solver.choices.OpenChoices.Limit;
import org.marey.solver.choices.OpenChoices.Slot;
import org.marey.solver.choices.TimeWindows;
import org.marey.solver.events.Arcs;
import org.marey.solver.events.Events;
import org.marey.solver.events.Resources;
import org.marey.solver.mip.Formulation;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.mip.MipResult;
import org.marey.solver.mip.SearchSpace;
import org.marey.solver.mip.Watchdog;
import org.marey.solver.snapshot.Schedule;

/**
 * States a corridor or a network as a CP-SAT model. One literal holds the order of two trains for
 * as long as it cannot change, and it enforces their distances without a big M.
 */
final class OrderModel implements Formulation {
  private final OpenChoices choices;
  private final Events events;
  private final Schedule start;
  private final CpModel model = new CpModel();
  private final List<IntVar> times = new ArrayList<>();
  private final List<BoolVar> answers = new ArrayList<>();

  private OrderModel(OpenChoices choices, Schedule start) {
    this.choices = choices;
    this.start = start;
    events = choices.windows().events();
  }

  /** Empty if the model would be too large, or if stopped. */
  static Optional<Formulation> of(SearchSpace space, BooleanSupplier stop) {
    Schedule start = space.start().orElse(null);
    Resources resources = new Resources(new Events(space.task().network()));
    return OpenChoices.of(space.task(), new TimeWindows(resources, start), stop)
        .map(choices -> new OrderModel(choices, start));
  }

  @Override
  public MipResult solve(MipMonitor monitor) {
    return choices.windows().isEmpty()
        ? MipResult.infeasible(0)
        : Watchdog.run(monitor, this::buildAndSolve);
  }

  @Override
  public Optional<Schedule> schedule(double[] values) {
    int[] whole = Arrays.stream(values).mapToInt(value -> (int) value).toArray();
    return Optional.of(events.schedule(whole).build());
  }

  private MipResult buildAndSolve(Watchdog watchdog) {
    addTimes();
    choices.all().forEach(choice -> answers.add(model.newBoolVar("")));
    for (Gap gap : choices.gaps()) {
      if (watchdog.shouldStop()) {
        return MipResult.cutShort(null, 0, 0);
      }
      model
          .addGreaterOrEqual(span(gap.tail(), gap.head()), gap.length())
          .onlyEnforceIf(literals(gap.when()));
    }
    choices.limits().forEach(this::addLimit);
    choices.queues().forEach(this::addQueue);
    if (start != null) {
      addHints(events.times(start));
    }
    CpSatRun run = new CpSatRun(watchdog);
    // On this model, the LP and probing cost more time than they save.
    run.parameters().setLinearizationLevel(0).setCpModelProbingLevel(0);
    return run.solve(model, times, value -> value);
  }

  private void addTimes() {
    TimeWindows windows = choices.windows();
    LinearExprBuilder delay = LinearExpr.newBuilder().add(-events.network().objectiveAlone());
    for (int event = 0; event < events.count(); event++) {
      times.add(model.newIntVar(windows.earliest(event), windows.latest(event), ""));
      if (event > events.first(events.trainOf(event))) {
        model.addLinearConstraint(
            span(event - 1, event), events.minGap(event - 1), events.maxGap(event - 1));
      }
      if (events.weight(event) > 0) {
        delay.addTerm(times.get(event), events.weight(event));
      }
    }
    model.minimize(delay);
    Arcs always = (tail, head, length) -> model.addGreaterOrEqual(span(tail, head), length);
    events.links().addAllTo(always);
    for (int train = 0; train < events.trains(); train++) {
      events.addDispatch(train, always);
    }
  }

  private void addLimit(Limit limit) {
    Literal[] literals = literals(limit.literals());
    if (limit.most() == literals.length - 1) {
      model.addBoolOr(Arrays.stream(literals).map(Literal::not).toList());
    } else {
      model.addLessOrEqual(LinearExpr.sum(literals), limit.most());
    }
  }

  private void addQueue(List<Slot> queue) {
    List<IntervalVar> slots = new ArrayList<>();
    for (Slot slot : queue) {
      slots.add(model.newFixedSizeIntervalVar(times.get(slot.event()), slot.seconds(), ""));
    }
    model.addNoOverlap(slots);
  }

  private void addHints(int[] given) {
    for (int event = 0; event < given.length; event++) {
      model.addHint(times.get(event), given[event]);
    }
    boolean[] answered = choices.answers(given);
    for (int choice = 0; choice < answered.length; choice++) {
      model.addHint(answers.get(choice), answered[choice]);
    }
  }

  private Literal[] literals(int[] numbers) {
    Literal[] literals = new Literal[numbers.length];
    for (int index = 0; index < numbers.length; index++) {
      BoolVar answer = answers.get(numbers[index] / 2);
      literals[index] = numbers[index] % 2 == 0 ? answer : answer.not();
    }
    return literals;
  }

  private LinearExpr span(int earlier, int later) {
    return LinearExpr.newBuilder().add(times.get(later)).addTerm(times.get(earlier), -1).build();
  }
}
