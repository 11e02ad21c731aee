package org.marey.diagram.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.marey.solver.routing.Operation;
import org.marey.solver.routing.Operation.Hold;
import org.marey.solver.routing.RoutingProblem;

/**
 * Guesses how the resources lie along the line, which a routing problem does not say. The train
 * with the most gives the first order. Each other train, turned to run the same way, puts those
 * that are new behind the one that it has just passed.
 */
final class ResourceOrder {
  private static final int NONE = -1;

  /** The order so far as a linked list, whose head is the last entry. */
  private final int[] next;

  /** Roughly how far along the order each lies; {@link #NONE} until it has a place. */
  private final int[] distance;

  private final int head;
  private int tail;

  private ResourceOrder(int count) {
    head = count;
    tail = head;
    next = new int[count + 1];
    distance = new int[count + 1];
    Arrays.fill(next, NONE);
    Arrays.fill(distance, 0, count, NONE);
  }

  /** Every resource that an operation holds, once. */
  static List<Integer> of(RoutingProblem problem) {
    ResourceOrder order = new ResourceOrder(problem.resources().size());
    problem.trains().stream()
        .map(ResourceOrder::resourcesOf)
        .sorted(Comparator.comparingInt(resources -> -resources.size()))
        .forEach(order::add);
    List<Integer> all = new ArrayList<>();
    for (int resource = order.next[order.head]; resource != NONE; resource = order.next[resource]) {
      all.add(resource);
    }
    return all;
  }

  private static List<Integer> resourcesOf(List<Operation> train) {
    return train.stream()
        .flatMap(operation -> operation.holds().stream())
        .map(Hold::resource)
        .distinct()
        .toList();
  }

  private void add(List<Integer> ofTrain) {
    List<Integer> passed = new ArrayList<>(ofTrain);
    List<Integer> known = passed.stream().filter(each -> distance[each] != NONE).toList();
    if (!known.isEmpty() && distance[known.get(0)] > distance[known.get(known.size() - 1)]) {
      Collections.reverse(passed);
    }
    int before = tail;
    for (int resource : passed) {
      if (distance[resource] == NONE) {
        distance[resource] = distance[before] + 1;
        next[resource] = next[before];
        next[before] = resource;
        tail = before == tail ? resource : tail;
      }
      before = resource;
    }
  }
}
