package org.marey.solver.mip;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.marey.solver.engine.Task;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Schedule;

/** Finds a valid schedule quickly, by trying some orders in which to insert the trains. */
final class FirstSchedule {
  /** Pairs of calls to compare in all. Work rather than time limits it, so that runs repeat. */
  private static final long EFFORT = 5_000_000;

  private static final int ORDERS_PER_TRAIN = 30;
  private static final int LONGEST_MOVE = 6;

  private final Task task;
  private final Events events;
  private final BooleanSupplier stop;
  private final Insertion insertion;
  private List<Integer> bestOrder;
  private Schedule best;

  FirstSchedule(Task task, BooleanSupplier stop) {
    this.stop = stop;
    this.task = task;
    events = new Events(task.corridor());
    insertion = new Insertion(task, events);
  }

  /** The task's own start if none is better. Empty only where trains have latest departures. */
  Optional<Schedule> find() {
    Corridor corridor = task.corridor();
    int trains = corridor.trains().size();
    Comparator<Integer> requested =
        Comparator.comparingInt(train -> corridor.train(train).requestedDeparture());
    bestOrder = sorted(requested);
    attempt(bestOrder);
    List<Integer> pinnedFirst =
        sorted(Comparator.<Integer, Boolean>comparing(this::isFree).thenComparing(requested));
    if (!pinnedFirst.equals(bestOrder) && (best == null || !stop.getAsBoolean())) {
      attempt(pinnedFirst);
    }
    Random random = new Random(task.seed());
    long orders =
        Math.min(ORDERS_PER_TRAIN * trains, EFFORT / (1 + (long) trains * events.count()));
    for (; orders > 0 && (best == null || best.delay() > 0) && !stop.getAsBoolean(); orders--) {
      List<Integer> order = new ArrayList<>(bestOrder);
      int from = random.nextInt(trains);
      int to = from + random.nextInt(-LONGEST_MOVE, LONGEST_MOVE + 1);
      order.add(Math.max(0, Math.min(trains - 1, to)), order.remove(from));
      attempt(order);
    }
    Schedule given = task.start().orElse(null);
    Schedule start = best == null || given != null && given.delay() <= best.delay() ? given : best;
    return Optional.ofNullable(start);
  }

  private void attempt(List<Integer> order) {
    Schedule schedule = insertion.inOrder(order, stop).orElse(null);
    if (best == null || schedule != null && schedule.delay() <= best.delay()) {
      best = schedule;
      bestOrder = order;
    }
  }

  private boolean isFree(int train) {
    return task.corridor().train(train).calls().stream().noneMatch(Call::hasLatest);
  }

  private List<Integer> sorted(Comparator<Integer> order) {
    return IntStream.range(0, task.corridor().trains().size()).boxed().sorted(order).toList();
  }
}
