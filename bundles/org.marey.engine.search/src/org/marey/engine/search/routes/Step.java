package org.marey.engine.search.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.marey.solver.events.Ints;
import org.marey.solver.routing.DelayCost;
import org.marey.solver.routing.Operation;

/**
 * An operation as the search sees it. Parallel operations that differ only in their one resource,
 * as the tracks of a station do, are one step whose track is dealt last.
 *
 * @param numbers in the problem, of the operations that it stands for
 * @param tracks if there are several, the resource of each
 * @param floor the earliest moment by the train's own limits
 * @param next the steps of the same train that may follow, rising
 */
record Step(
    Operation operation,
    int[] numbers,
    int[] tracks,
    long floor,
    int[] next,
    List<DelayCost> costs) {
  /** What two operations must share to be one step. */
  private record Likeness(
      List<Integer> before, Set<Integer> after, int earliest, int latest, int least, int release) {}

  /** The steps of one train that lie on some way to its end; none if there is no such way. */
  static List<Step> of(List<Operation> operations, List<DelayCost> costs) {
    int count = operations.size();
    long[] floors = floors(operations);
    List<List<Integer>> before = new ArrayList<>();
    List<List<DelayCost>> costsOf = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      before.add(new ArrayList<>(1));
      costsOf.add(new ArrayList<>(0));
    }
    costs.forEach(cost -> costsOf.get(cost.operation()).add(cost));
    for (int number = 0; number < count; number++) {
      for (int next : operations.get(number).successors()) {
        before.get(next).add(number);
      }
    }
    int[] stepOf = new int[count];
    List<Ints> members = new ArrayList<>();
    Map<Likeness, Integer> alike = new HashMap<>();
    for (int number = 0; number < count; number++) {
      if (floors[number] < Moments.NEVER) {
        Operation operation = operations.get(number);
        boolean mayMerge = operation.holds().size() == 1 && costsOf.get(number).isEmpty();
        Integer known =
            mayMerge
                ? alike.putIfAbsent(likeness(operation, before.get(number)), members.size())
                : null;
        stepOf[number] = known == null ? members.size() : known;
        if (known == null) {
          members.add(new Ints());
        }
        members.get(stepOf[number]).add(number);
      }
    }
    List<Step> steps = new ArrayList<>();
    for (Ints member : members) {
      int[] numbers = member.toArray();
      Operation operation = operations.get(numbers[0]);
      TreeSet<Integer> next = new TreeSet<>();
      for (int successor : operation.successors()) {
        if (floors[successor] < Moments.NEVER) {
          next.add(stepOf[successor]);
        }
      }
      int[] tracks = new int[numbers.length == 1 ? 0 : numbers.length];
      for (int index = 0; index < tracks.length; index++) {
        tracks[index] = operations.get(numbers[index]).holds().get(0).resource();
      }
      int[] following = new int[next.size()];
      for (int index = 0; index < following.length; index++) {
        following[index] = next.pollFirst();
      }
      steps.add(
          new Step(
              operation, numbers, tracks, floors[numbers[0]], following, costsOf.get(numbers[0])));
    }
    return steps;
  }

  /** The operation that it is on that resource. */
  int numberOn(int resource) {
    for (int index = 0; index < tracks.length; index++) {
      if (tracks[index] == resource) {
        return numbers[index];
      }
    }
    return numbers[0];
  }

  /** The first moment that is too late for an operation. */
  static long limit(Operation operation) {
    return operation.latestStart() == Operation.NO_LATEST
        ? Moments.NEVER
        : Moments.of(operation.latestStart() + 1L);
  }

  private static Likeness likeness(Operation operation, List<Integer> before) {
    return new Likeness(
        before,
        new HashSet<>(operation.successors()),
        operation.earliestStart(),
        operation.latestStart(),
        operation.minDuration(),
        operation.holds().get(0).release());
  }

  /** Never, for an operation that lies on no way from the first to the last. */
  private static long[] floors(List<Operation> operations) {
    long[] floors = new long[operations.size()];
    Arrays.fill(floors, 1, floors.length, Moments.NEVER);
    for (int number = 0; number < floors.length; number++) {
      Operation operation = operations.get(number);
      long floor = Math.max(floors[number], Moments.of(operation.earliestStart()));
      floors[number] = floor < limit(operation) ? floor : Moments.NEVER;
      for (int next : operation.successors()) {
        floors[next] =
            Math.min(floors[next], Moments.after(floors[number], operation.minDuration()));
      }
    }
    for (int number = floors.length - 2; number >= 0; number--) {
      boolean leadsOn = false;
      for (int next : operations.get(number).successors()) {
        leadsOn |= floors[next] < Moments.NEVER;
      }
      floors[number] = leadsOn ? floors[number] : Moments.NEVER;
    }
    return floors;
  }
}
