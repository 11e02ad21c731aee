package org.marey.engine.search.routes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.marey.base.sets.DisjointSets;

/**
 * The pools of resources among which some visit has a choice, and the visits that draw on each.
 * Within a pool, tracks are counted from 0. Immutable.
 */
final class Stations {
  /** Per pool, its resources and its visits, both rising. */
  final int[][] resources;

  final int[][] visits;

  /** Per visit, the tracks of its pool that it may use; null outside pools. */
  final int[][] usable;

  final int[][] poolsOfTrain;

  /** The pools in which not every visit may use every track. */
  final BitSet uncountable = new BitSet();

  Stations(Steps steps, Visits all) {
    int[] poolOf = new int[all.onResource.length];
    DisjointSets parallel = new DisjointSets(poolOf.length);
    BitSet isTrack = new BitSet();
    for (Step step : steps.steps) {
      for (int track : step.tracks()) {
        isTrack.set(track);
        parallel.join(track, step.tracks()[0]);
      }
    }
    int pools = 0;
    for (int resource = 0; resource < poolOf.length; resource++) {
      poolOf[resource] =
          isTrack.get(resource) && parallel.lowest(resource) == resource ? pools++ : -1;
    }
    Lists tracks = new Lists(pools);
    for (int resource = 0; resource < poolOf.length; resource++) {
      if (isTrack.get(resource)) {
        poolOf[resource] = poolOf[parallel.lowest(resource)];
        tracks.add(poolOf[resource], resource);
      }
    }
    resources = tracks.toArrays();
    usable = new int[all.count()][];
    Lists users = new Lists(pools);
    Lists ofTrain = new Lists(steps.trains());
    Map<BitSet, int[]> shared = new HashMap<>();
    for (int visit = 0; visit < usable.length; visit++) {
      int[] options =
          all.resource[visit] == Visits.ANY_TRACK
              ? steps.steps[all.members[visit][0]].tracks()
              : new int[] {all.resource[visit]};
      int pool = poolOf[options[0]];
      if (pool >= 0) {
        BitSet set = new BitSet();
        for (int resource : options) {
          set.set(Arrays.binarySearch(resources[pool], resource));
        }
        usable[visit] = shared.computeIfAbsent(set, any -> any.stream().toArray());
        // A train may hold two tracks of a pool at once, or come back to one before its release.
        boolean again = users.last(pool) >= all.start[all.trainOf[visit]];
        if (again || usable[visit].length < resources[pool].length) {
          uncountable.set(pool);
        }
        users.add(pool, visit);
        ofTrain.add(all.trainOf[visit], pool);
      }
    }
    visits = users.toArrays();
    poolsOfTrain = ofTrain.toArrays();
  }
}
