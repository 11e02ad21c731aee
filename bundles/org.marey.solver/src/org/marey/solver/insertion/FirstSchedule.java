package org.marey.solver.insertion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.marey.solver.engine.Task;
import org.marey.solver.events.Events;
import org.marey.solver.events.LinkedTrains;
import org.marey.solver.events.Resources;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * Finds a valid schedule quickly, by trying some orders in which to insert the trains. Trains that
 * links tie together go in as one group.
 */
public final class FirstSchedule {
  /** Pairs of calls to compare in all. Work rather than time limits it, so that runs repeat. */
  private static final long EFFORT = 5_000_000;

  private static final int ORDERS_PER_GROUP = 30;
  private static final int LONGEST_MOVE = 6;

  private final Task task;
  private final Network network;
  private final Resources resources;
  private final BooleanSupplier stop;
  private final InsertionConflicts conflicts;
  private List<List<Integer>> bestOrder;
  private Schedule best;
  private long work;

  /** The resources are those of the task's network, with every rule. */
  public FirstSchedule(Task task, Resources resources, BooleanSupplier stop) {
    this.stop = stop;
    this.task = task;
    this.resources = resources;
    network = task.network();
    conflicts = new InsertionConflicts(task, resources, stop);
  }

  /** The task's own start if none is better. It may be empty although there is a schedule. */
  public Optional<Schedule> find() {
    Events events = resources.events();
    if (!events.isFeasible() || !resources.pools().isFeasible()) {
      return Optional.empty();
    }
    List<List<Integer>> requested = LinkedTrains.groups(network);
    bestOrder = requested;
    attempt(requested);
    List<List<Integer>> pinnedFirst =
        requested.stream().sorted(Comparator.comparing(this::isFree)).toList();
    if (!pinnedFirst.equals(requested) && (best == null || !stop.getAsBoolean())) {
      attempt(pinnedFirst);
    }
    Random random = new Random(task.seed());
    int groups = requested.size();
    long orders =
        Math.min(
            ORDERS_PER_GROUP * (groups < 2 ? 0L : groups),
            EFFORT / (1 + (long) events.trains() * events.count()));
    for (; orders > 0 && mayImprove() && !stop.getAsBoolean(); orders--) {
      List<List<Integer>> order = new ArrayList<>(bestOrder);
      int from = random.nextInt(groups);
      int to = from + random.nextInt(-LONGEST_MOVE, LONGEST_MOVE + 1);
      order.add(Math.max(0, Math.min(groups - 1, to)), order.remove(from));
      if (!order.equals(bestOrder)) {
        attempt(order);
      }
    }
    Schedule given = task.start().orElse(null);
    Schedule start = best == null || given != null && given.delay() <= best.delay() ? given : best;
    return Optional.ofNullable(start);
  }

  private boolean mayImprove() {
    return work < EFFORT && (best == null || best.delay() > resources.events().forcedDelay());
  }

  private void attempt(List<List<Integer>> order) {
    Insertion insertion = new Insertion(conflicts, stop);
    Schedule schedule = insertion.inOrder(order).orElse(null);
    work += insertion.work();
    if (best == null || schedule != null && schedule.delay() <= best.delay()) {
      best = schedule;
      bestOrder = order;
    }
  }

  private boolean isFree(List<Integer> group) {
    return group.stream()
        .flatMap(train -> network.train(train).calls().stream())
        .noneMatch(call -> call.limits().hasLatest());
  }
}
