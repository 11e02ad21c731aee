package org.marey.engine.ortools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.marey.solver.routing.Operation;
import org.marey.solver.routing.Operation.Hold;
import org.marey.solver.routing.RoutingProblem;

/**
 * Keeps two trains apart in a {@link RouteOrderModel}, everywhere that they share a resource. A
 * day's traffic has millions of such pairs of operations, and most are hours apart, so a large
 * problem starts with the trains that run near each other.
 */
final class TrainSeparation {
  /** Up to so many pairs of holds, the model is whole from the start. */
  private static final int FEW_PAIRS = 100_000;

  /** Past so many pairs of operations, the model would fill any ordinary memory. */
  private static final int MOST_PAIRS = 3_000_000;

  private static final int NEAR_SECONDS = 600;

  private final RoutingProblem problem;
  private final RouteOrderModel model;
  private final BooleanSupplier shouldStop;

  /** For each train, by resource. */
  private final List<Map<Integer, List<ResourceUse>>> usesOfTrain = new ArrayList<>();

  private final Map<Integer, List<ResourceUse>> usesOfResource = new TreeMap<>();
  private final Set<List<Integer>> separated = new HashSet<>();
  private long pairs;

  TrainSeparation(RoutingProblem problem, RouteOrderModel model, BooleanSupplier shouldStop) {
    this.problem = problem;
    this.model = model;
    this.shouldStop = shouldStop;
    for (int train = 0; train < problem.trains().size(); train++) {
      Map<Integer, List<ResourceUse>> own = new HashMap<>();
      List<Operation> operations = problem.trains().get(train);
      for (int index = 0; index < operations.size(); index++) {
        for (Hold hold : operations.get(index).holds()) {
          if (model.train(train).canTake(index)) {
            ResourceUse use = new ResourceUse(train, index, hold.release());
            own.computeIfAbsent(hold.resource(), resource -> new ArrayList<>()).add(use);
            usesOfResource.computeIfAbsent(hold.resource(), resource -> new ArrayList<>()).add(use);
          }
        }
      }
      usesOfTrain.add(own);
    }
  }

  /** All trains where the problem is small, and else those that come near. */
  void separateLikely() {
    long all =
        usesOfResource.values().stream()
            .mapToLong(uses -> uses.size() * (uses.size() - 1L) / 2)
            .sum();
    for (List<ResourceUse> uses : usesOfResource.values()) {
      uses.sort(Comparator.comparingLong(this::earliest));
      for (int first = 0; first < uses.size() && !shouldStop.getAsBoolean(); first++) {
        ResourceUse use = uses.get(first);
        int duration = problem.trains().get(use.train()).get(use.operation()).minDuration();
        long near =
            all <= FEW_PAIRS
                ? Long.MAX_VALUE
                : earliest(use) + duration + use.release() + NEAR_SECONDS;
        for (int second = first + 1;
            second < uses.size() && earliest(uses.get(second)) <= near;
            second++) {
          separate(use.train(), uses.get(second).train());
        }
      }
    }
  }

  /** Returns whether the two were not yet kept apart. */
  boolean separate(int one, int other) {
    if (one == other || !separated.add(List.of(Math.min(one, other), Math.max(one, other)))) {
      return false;
    }
    // Two operations that share several resources need one order, with the longest release times.
    Map<List<Integer>, int[]> releases = new LinkedHashMap<>();
    for (Map.Entry<Integer, List<ResourceUse>> resource : usesOfTrain.get(one).entrySet()) {
      for (ResourceUse theirs : usesOfTrain.get(other).getOrDefault(resource.getKey(), List.of())) {
        for (ResourceUse ours : resource.getValue()) {
          int[] longest =
              releases.computeIfAbsent(
                  List.of(ours.operation(), theirs.operation()), pair -> new int[2]);
          longest[0] = Math.max(longest[0], ours.release());
          longest[1] = Math.max(longest[1], theirs.release());
        }
        if (pairs + releases.size() > MOST_PAIRS) {
          throw new IllegalStateException(
              "it needs an order for more than 3,000,000 pairs of operations; use the engine search");
        }
      }
    }
    pairs += releases.size();
    releases.forEach(
        (pair, longest) -> {
          if (!shouldStop.getAsBoolean()) {
            model.separate(
                new ResourceUse(one, pair.get(0), longest[0]),
                new ResourceUse(other, pair.get(1), longest[1]));
          }
        });
    return true;
  }

  private long earliest(ResourceUse use) {
    return model.train(use.train()).earliest(use.operation());
  }
}
