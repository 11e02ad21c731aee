package org.marey.testkit.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.marey.solver.routing.DelayCost;
import org.marey.solver.routing.Operation;
import org.marey.solver.routing.Operation.Hold;
import org.marey.solver.routing.RoutingProblem;

/**
 * Seeded problems on a short line of places, each with one to three tracks, which trains run along
 * both ways. One seed gives one problem. Some are as regular as a real line, and others mix all
 * that the format allows. Some have no solution.
 */
public final class RandomRoutingProblems {
  private final SplittableRandom random;

  /** The resources of each place. */
  private final List<List<Integer>> tracks = new ArrayList<>();

  private final List<String> resources = new ArrayList<>();
  private final List<DelayCost> costs = new ArrayList<>();

  /** How likely each irregular feature is. */
  private final double oddity;

  private final double zeroDurations;
  private final double zeroReleases;
  private final double standing;
  private final int scale;

  /** The operations of the train that is being made. */
  private List<Draft> drafts;

  /** An operation that can still gain holds and successors. */
  private static final class Draft {
    private final List<Hold> holds = new ArrayList<>();
    private final List<Integer> successors = new ArrayList<>();
    private int earliest;
    private int latest = Operation.NO_LATEST;
    private int duration;

    /** When the train would start it, were it alone. */
    private int alone;

    void hold(int resource, int release) {
      if (holds.stream().noneMatch(hold -> hold.resource() == resource)) {
        holds.add(new Hold(resource, release));
      }
    }
  }

  private RandomRoutingProblems(long seed) {
    random = new SplittableRandom(seed);
    oddity = oneOf(0, 0.05, 0.15, 0.3);
    zeroDurations = oneOf(0, 0.2, 0.2, 0.7);
    zeroReleases = oneOf(0, 0.5, 1, 1);
    standing = oneOf(0, 0.3, 0.6);
    scale = chance(0.8) ? 4 : 30;
  }

  /** Two to four trains, few enough for {@link RoutingBruteForce}. */
  public static RoutingProblem tiny(long seed) {
    RandomRoutingProblems maker = new RandomRoutingProblems(seed);
    int trains = (int) maker.oneOf(2, 3, 3, 3, 4);
    return maker.make(trains, 2 + maker.random.nextInt(6 - trains));
  }

  /** Of any size, to compare one engine with another. */
  public static RoutingProblem of(long seed, int trains, int places) {
    return new RandomRoutingProblems(seed).make(trains, places);
  }

  private RoutingProblem make(int trainCount, int places) {
    for (int place = 0; place < places; place++) {
      List<Integer> here = new ArrayList<>();
      int count = (int) (place % 2 == 1 ? oneOf(1, 2, 2, 2, 3) : oneOf(1, 1, 1, 2));
      for (int track = 0; track < count; track++) {
        here.add(resources.size());
        resources.add("place " + place + " track " + track);
      }
      tracks.add(here);
    }
    resources.add("crossing");
    List<List<Operation>> trains = new ArrayList<>();
    for (int train = 0; train < trainCount; train++) {
      // Only the first few may stand on the line, or a large problem would seldom be feasible.
      draftTrain(train < 4 && chance(standing), scale * Math.max(1, trainCount - 2));
      addCosts(train);
      trains.add(
          drafts.stream()
              .map(
                  draft ->
                      new Operation(
                          draft.earliest,
                          draft.latest,
                          draft.duration,
                          draft.holds,
                          draft.successors))
              .toList());
    }
    return new RoutingProblem(resources, trains, costs);
  }

  private void draftTrain(boolean stands, int latestEntry) {
    drafts = new ArrayList<>();
    List<Integer> places = route();
    List<Integer> ends = List.of(add(List.of(), stands ? duration() : 0));
    Draft entry = drafts.get(0);
    if (stands) {
      entry.latest = 0;
      entry.hold(any(tracks.get(places.remove(0))), release());
    } else {
      entry.earliest = random.nextInt(latestEntry);
      entry.alone = entry.earliest;
      if (chance(oddity)) {
        entry.hold(any(tracks.get(places.get(0))), release());
      }
    }
    for (int place : places) {
      List<Integer> next = new ArrayList<>(addPlace(ends, place));
      if (chance(oddity)) {
        next.add(addDetour(ends));
      }
      if (chance(oddity / 3)) {
        next.add(any(ends));
      }
      if (chance(oddity / 5)) {
        // No route reaches this one.
        next.add(add(List.of(), duration()));
      }
      ends = next;
    }
    Draft exit = drafts.get(add(ends, chance(oddity) ? duration() : 0));
    if (chance(oddity)) {
      exit.hold(any(tracks.get(places.get(places.size() - 1))), release());
    }
    drafts.subList(1, drafts.size()).forEach(this::disturb);
  }

  /** At least two places in a row, either way, and perhaps one step back. */
  private List<Integer> route() {
    int count = tracks.size();
    int length = chance(0.6) ? count : 2 + random.nextInt(count - 1);
    int first = random.nextInt(count - length + 1);
    boolean up = random.nextBoolean();
    List<Integer> places = new ArrayList<>();
    for (int step = 0; step < length; step++) {
      places.add(up ? first + step : first + length - 1 - step);
    }
    if (chance(oddity)) {
      places.add(places.get(length - 2));
    }
    return places;
  }

  /** Parallel operations that differ only in their track, unless {@link #disturb} changes one. */
  private List<Integer> addPlace(List<Integer> ends, int place) {
    List<Integer> usable = new ArrayList<>(tracks.get(place));
    if (usable.size() > 1 && chance(0.1 + oddity)) {
      usable.remove(random.nextInt(usable.size()));
    }
    int duration = duration();
    int release = release();
    int earliest = chance(0.2) ? drafts.get(ends.get(0)).alone + random.nextInt(2 * scale) : 0;
    List<Hold> common = new ArrayList<>();
    if (chance(oddity)) {
      common.add(new Hold(resources.size() - 1, release()));
    }
    List<Hold> behind = drafts.get(ends.get(0)).holds;
    if (!behind.isEmpty() && chance(oddity)) {
      common.add(new Hold(any(behind).resource(), release()));
    }
    boolean ownApproach = ends.size() == usable.size() && chance(oddity);
    List<Integer> added = new ArrayList<>();
    for (int track : usable) {
      int index = add(ownApproach ? List.of(ends.get(added.size())) : ends, duration);
      Draft draft = drafts.get(index);
      draft.earliest = earliest;
      draft.alone = Math.max(draft.alone, earliest);
      draft.hold(track, release);
      common.forEach(hold -> draft.hold(hold.resource(), hold.release()));
      added.add(index);
    }
    return added;
  }

  /** Two operations in place of one, on any resources, or on none. */
  private int addDetour(List<Integer> ends) {
    int index = any(ends);
    for (int step = 0; step < 2; step++) {
      index = add(List.of(index), duration());
      if (chance(0.7)) {
        drafts.get(index).hold(random.nextInt(resources.size()), release());
      }
    }
    return index;
  }

  private void disturb(Draft draft) {
    if (chance(oddity / 2)) {
      draft.duration = duration();
    }
    if (chance(oddity / 3)) {
      draft.earliest = draft.alone + random.nextInt(scale);
    }
    if (chance(oddity / 2)) {
      draft.latest = Math.max(0, draft.alone - 1 + random.nextInt(3 * scale));
    }
    if (chance(oddity / 3) && !draft.successors.isEmpty()) {
      draft.hold(random.nextInt(resources.size()), release());
    }
  }

  private void addCosts(int train) {
    for (int operation = 0; operation < drafts.size(); operation++) {
      boolean last = operation == drafts.size() - 1;
      for (boolean more = chance(last ? 0.95 : oddity); more; more = chance(oddity)) {
        int threshold = Math.max(0, drafts.get(operation).alone - 1 + random.nextInt(scale));
        boolean step = chance(0.1 + oddity);
        costs.add(
            new DelayCost(
                train,
                operation,
                chance(oddity / 2) ? 0 : threshold,
                step && chance(0.6) ? 0 : 1 + random.nextInt(3),
                step ? 1 + random.nextInt(3 * scale) : 0));
      }
    }
  }

  /** Appends an operation as a successor of those given, and returns its index. */
  private int add(List<Integer> predecessors, int duration) {
    Draft draft = new Draft();
    draft.duration = duration;
    draft.alone =
        predecessors.stream()
            .map(drafts::get)
            .mapToInt(before -> before.alone + before.duration)
            .min()
            .orElse(0);
    predecessors.stream()
        .distinct()
        .forEach(each -> drafts.get(each).successors.add(drafts.size()));
    drafts.add(draft);
    return drafts.size() - 1;
  }

  private int duration() {
    return chance(zeroDurations) ? 0 : 1 + random.nextInt(scale);
  }

  private int release() {
    return chance(zeroReleases) ? 0 : 1 + random.nextInt(chance(oddity) ? 2 * scale : scale / 2);
  }

  private boolean chance(double share) {
    return random.nextDouble() < share;
  }

  private double oneOf(double... values) {
    return values[random.nextInt(values.length)];
  }

  private <T> T any(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }
}
