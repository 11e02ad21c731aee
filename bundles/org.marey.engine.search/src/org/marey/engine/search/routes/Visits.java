package org.marey.engine.search.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.solver.events.Ints;
import org.marey.solver.routing.Operation;

/**
 * The trains' uses of resources. A visit is a set of one train's steps that hold one resource, such
 * that any way goes through them in one run or not at all. Visits are numbered by train. Immutable.
 */
final class Visits {
  /** The resource of a visit that may take any of several tracks. */
  static final int ANY_TRACK = -1;

  /** Steps that lie much further apart than they are many are not tried as one visit. */
  private static final int FARTHEST = 64;

  final int[] start;
  final int[] trainOf;
  final int[] resource;
  final int[][] members;

  /** The steps by which a way can enter the visit. */
  final int[][] entries;

  /** The edges by which a way can leave the visit, and the release time of each. */
  final int[][] exits;

  final int[][] releases;

  /** The edges that miss the visit; none if every way makes it. */
  final int[][] bypasses;

  /** Per step: its visits, their release times there, and those of them that it can begin. */
  final int[][] heldAt;

  final int[][] releaseAt;
  final int[][] enteredAt;

  /** Per step, the visits whose end depends on its time. */
  final int[][] endedAt;

  /** Per resource its visits, and per visit its place in that list. */
  final int[][] onResource;

  final int[] place;

  private final Steps steps;

  Visits(Steps steps, int resources) {
    this.steps = steps;
    start = new int[steps.trains() + 1];
    List<int[]> sets = new ArrayList<>();
    Ints resourceOf = new Ints();
    for (int train = 0; train < steps.trains(); train++) {
      group(train, sets, resourceOf);
      start[train + 1] = sets.size();
    }
    members = sets.toArray(new int[0][]);
    resource = resourceOf.toArray();
    trainOf = new int[count()];
    bypasses = new int[count()][];
    place = new int[count()];
    Lists users = new Lists(resources);
    Lists held = new Lists(steps.count());
    Lists heldFor = new Lists(steps.count());
    Lists entered = new Lists(steps.count());
    Lists ended = new Lists(steps.count());
    Lists ways = new Lists(count());
    Lists waysOut = new Lists(count());
    Lists waysOutFor = new Lists(count());
    for (int visit = 0; visit < count(); visit++) {
      trainOf[visit] = steps.trainOf[members[visit][0]];
      bypasses[visit] = steps.bypasses(members[visit]);
      if (resource[visit] != ANY_TRACK) {
        users.add(resource[visit], visit);
      }
      for (int step : members[visit]) {
        int release = release(step, resource[visit]);
        held.add(step, visit);
        heldFor.add(step, release);
        if (isEntry(step, members[visit])) {
          ways.add(visit, step);
          entered.add(step, visit);
        }
        for (int edge = steps.firstOut[step]; edge < steps.firstOut[step + 1]; edge++) {
          if (Arrays.binarySearch(members[visit], steps.head[edge]) < 0) {
            waysOut.add(visit, edge);
            waysOutFor.add(visit, release);
            ended.add(steps.head[edge], visit);
            // With one edge in, the head's time says all.
            if (steps.edgesIn[steps.head[edge]].length > 1) {
              ended.add(step, visit);
            }
          }
        }
      }
    }
    onResource = users.toArrays();
    heldAt = held.toArrays();
    releaseAt = heldFor.toArrays();
    enteredAt = entered.toArrays();
    endedAt = ended.toArrays();
    entries = ways.toArrays();
    exits = waysOut.toArrays();
    releases = waysOutFor.toArrays();
    for (int[] list : onResource) {
      for (int index = 0; index < list.length; index++) {
        place[list[index]] = index;
      }
    }
  }

  int count() {
    return members.length;
  }

  boolean isMandatory(int visit) {
    return bypasses[visit].length == 0;
  }

  /** Whether on any way that makes both visits, neither begins after the other has ended. */
  boolean touch(int visit, int other) {
    return lastEntry(visit) <= firstStepAfter(other) && lastEntry(other) <= firstStepAfter(visit);
  }

  int firstStepAfter(int visit) {
    int first = Integer.MAX_VALUE;
    for (int edge : exits[visit]) {
      first = Math.min(first, steps.head[edge]);
    }
    return first;
  }

  int lastEntry(int visit) {
    return entries[visit][entries[visit].length - 1];
  }

  private void group(int train, List<int[]> sets, Ints resourceOf) {
    Map<Integer, Ints> holders = new LinkedHashMap<>();
    for (int step = steps.start[train]; step <= steps.last(train); step++) {
      if (steps.steps[step].tracks().length > 0) {
        sets.add(new int[] {step});
        resourceOf.add(ANY_TRACK);
        continue;
      }
      for (Operation.Hold hold : steps.steps[step].operation().holds()) {
        Ints list = holders.get(hold.resource());
        if (list == null) {
          list = new Ints();
          holders.put(hold.resource(), list);
        }
        if (list.size() == 0 || list.get(list.size() - 1) != step) {
          list.add(step);
        }
      }
    }
    for (Map.Entry<Integer, Ints> entry : holders.entrySet()) {
      int[] all = entry.getValue().toArray();
      boolean whole = isOneRun(all, entry.getKey());
      for (int index = 0; index < (whole ? 1 : all.length); index++) {
        sets.add(whole ? all : new int[] {all[index]});
        resourceOf.add(entry.getKey());
      }
    }
  }

  /** Whether no way leaves those steps and comes back, and the last of a run releases last. */
  private boolean isOneRun(int[] all, int held) {
    int span = all[all.length - 1] + 1 - all[0];
    if (span > FARTHEST * all.length) {
      return false;
    }
    boolean[] afterLeaving = new boolean[span];
    for (int step = all[0]; step < all[0] + span; step++) {
      boolean inside = Arrays.binarySearch(all, step) >= 0;
      if (inside && afterLeaving[step - all[0]]) {
        return false;
      }
      for (int edge = steps.firstOut[step]; edge < steps.firstOut[step + 1]; edge++) {
        int next = steps.head[edge];
        if (inside && Arrays.binarySearch(all, next) >= 0) {
          if (release(step, held) > (long) steps.duration[next] + release(next, held)) {
            return false;
          }
        } else if (next < all[0] + span) {
          afterLeaving[next - all[0]] |= inside || afterLeaving[step - all[0]];
        }
      }
    }
    return true;
  }

  private boolean isEntry(int step, int[] all) {
    boolean entry = steps.edgesIn[step].length == 0;
    for (int edge : steps.edgesIn[step]) {
      entry |= Arrays.binarySearch(all, steps.tail[edge]) < 0;
    }
    return entry;
  }

  private int release(int step, int held) {
    int release = 0;
    for (Operation.Hold hold : steps.steps[step].operation().holds()) {
      if (held == ANY_TRACK || hold.resource() == held) {
        release = Math.max(release, hold.release());
      }
    }
    return release;
  }
}
