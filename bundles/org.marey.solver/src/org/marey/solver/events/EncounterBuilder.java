package org.marey.solver.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.marey.base.sets.DisjointSets;
import org.marey.solver.events.Encounter.PassingPlace;
import org.marey.solver.events.Resource.Kind;
import org.marey.solver.events.Resource.Sharing;
import org.marey.solver.snapshot.Overtake;

/**
 * Works out the {@link Encounter} of two routes. It looks at the order of events alone, not at the
 * trains' running or dwell times, so that the result holds for all trains on those routes.
 */
final class EncounterBuilder {
  /** Two contests that force each other lie within so many events on the one train's way. */
  private static final int REACH = 2;

  /** An arc is compared with so many before and after it to see whether it is needless. */
  private static final int NEIGHBOURS = 12;

  private static final int NONE = -1;

  /** The two trains' uses of one resource. */
  private record Contest(Resource resource, Use one, Use other) {}

  private final Resources resources;
  private final int one;
  private final int other;
  private final List<Contest> contests = new ArrayList<>();
  private DisjointSets groups;

  EncounterBuilder(Resources resources, int one, int other) {
    this.resources = resources;
    this.one = one;
    this.other = other;
  }

  Encounter build() {
    findContests();
    int[][][] arcs = new int[2][contests.size()][];
    for (int index = 0; index < contests.size(); index++) {
      Contest contest = contests.get(index);
      arcs[0][index] = arcs(contest.resource(), contest.one(), contest.other());
      arcs[1][index] = arcs(contest.resource(), contest.other(), contest.one());
    }
    group(arcs);
    int[] block = new int[contests.size()];
    int blocks = 0;
    for (int index = 0; index < block.length; index++) {
      block[index] = groups.lowest(index) == index ? blocks++ : block[groups.lowest(index)];
    }
    int[][] starts = new int[2][blocks + 1];
    int[][] flat = {flatten(arcs[0], block, starts[0]), flatten(arcs[1], block, starts[1])};
    int start = openLine(contests.size(), 1, 1);
    return new Encounter(flat, starts, passingPlaces(block), start == NONE ? NONE : block[start]);
  }

  private void findContests() {
    List<Use> others = resources.uses(other);
    long[] byResource = new long[others.size()];
    for (int index = 0; index < byResource.length; index++) {
      byResource[index] = (long) others.get(index).resource() << Integer.SIZE | index + 1;
    }
    Arrays.sort(byResource);
    for (Use use : resources.uses(one)) {
      Resource resource = resources.resource(use.resource());
      for (int place = -1 - Arrays.binarySearch(byResource, (long) use.resource() << Integer.SIZE);
          place < byResource.length && byResource[place] >> Integer.SIZE == use.resource();
          place++) {
        Use rival = others.get((int) byResource[place] - 1);
        if (resource.sharing() != Sharing.OPPOSED || rival.side() != use.side()) {
          contests.add(new Contest(resource, use, rival));
        }
      }
    }
  }

  private static int[] arcs(Resource resource, Use leader, Use follower) {
    return resource.sharing() == Sharing.QUEUE
        ? new int[] {
          leader.enter(),
          follower.enter(),
          resource.entryHeadway(),
          leader.leave(),
          follower.leave(),
          leader.release()
        }
        : new int[] {leader.leave(), follower.enter(), leader.release()};
  }

  /** Two contests form one block if neither can have another leader than the other. */
  private void group(int[][][] arcs) {
    groups = new DisjointSets(contests.size());
    for (int index = 0; index < contests.size(); index++) {
      int from = contests.get(index).one().enter() - REACH;
      for (int before = index - 1;
          before >= 0 && contests.get(before).one().leave() >= from;
          before--) {
        if (groups.lowest(before) != groups.lowest(index)
            && contradict(arcs[0][before], arcs[1][index])
            && contradict(arcs[0][index], arcs[1][before])) {
          groups.join(before, index);
        }
      }
    }
  }

  /** Whether an arc there and an arc back close a cycle that gains time. */
  private static boolean contradict(int[] there, int[] back) {
    for (int out = 0; out < there.length; out += Encounter.ARC) {
      for (int in = 0; in < back.length; in += Encounter.ARC) {
        if (there[out + 1] <= back[in]
            && back[in + 1] <= there[out]
            && there[out + 2] + back[in + 2] > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Lists the arcs block by block, without those that another one implies. */
  private static int[] flatten(int[][] arcs, int[] block, int[] starts) {
    Ints[] byBlock = new Ints[starts.length - 1];
    for (int contest = 0; contest < arcs.length; contest++) {
      if (byBlock[block[contest]] == null) {
        byBlock[block[contest]] = new Ints();
      }
      for (int value : arcs[contest]) {
        byBlock[block[contest]].add(value);
      }
    }
    Ints flat = new Ints();
    for (int index = 0; index < byBlock.length; index++) {
      int[] all = byBlock[index].toArray();
      for (int arc = 0; arc < all.length; arc += Encounter.ARC) {
        if (!isImplied(all, arc)) {
          flat.add(all[arc]);
          flat.add(all[arc + 1]);
          flat.add(all[arc + 2]);
        }
      }
      starts[index + 1] = flat.size();
    }
    return flat.toArray();
  }

  /** Of equal arcs, the first is kept. */
  private static boolean isImplied(int[] all, int arc) {
    int end = Math.min(all.length, arc + NEIGHBOURS * Encounter.ARC);
    for (int by = Math.max(0, arc - NEIGHBOURS * Encounter.ARC); by < end; by += Encounter.ARC) {
      if (implies(all, by, arc) && (by < arc || !implies(all, arc, by))) {
        return true;
      }
    }
    return false;
  }

  private static boolean implies(int[] all, int arc, int implied) {
    return all[arc] >= all[implied]
        && all[arc + 1] <= all[implied + 1]
        && all[arc + 2] >= all[implied + 2];
  }

  private PassingPlace[] passingPlaces(int[] block) {
    List<PassingPlace> places = new ArrayList<>();
    for (int index = 0; index < contests.size(); index++) {
      Contest leaving = contests.get(index);
      int call = leaving.one().enter() / 2;
      int otherCall = leaving.other().enter() / 2;
      if (leaving.resource().kind() == Kind.DEPARTURES
          && Overtake.isPossible(resources.events().network(), one, call, other, otherCall)) {
        int arriving = openLine(index, call, otherCall);
        if (arriving != NONE && block[arriving] != block[index]) {
          places.add(new PassingPlace(leaving.resource().place(), block[arriving], block[index]));
        }
      }
    }
    return places.toArray(new PassingPlace[0]);
  }

  /** The contest before {@code end} for the section over which both come to those calls. */
  private int openLine(int end, int call, int otherCall) {
    for (int index = end - 1; index >= 0; index--) {
      Contest contest = contests.get(index);
      if (contest.resource().kind() == Kind.OPEN_LINE
          && contest.one().leave() == 2 * call
          && contest.other().leave() == 2 * otherCall) {
        return index;
      }
    }
    return NONE;
  }
}
