package org.marey.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.marey.engine.search.tree.Contact;
import org.marey.engine.search.tree.Neighbourhood;
import org.marey.engine.search.tree.SearchModel;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.Suffixes;
import org.marey.solver.run.Deadline;

/**
 * Solves groups of trains as if no others ran, and merges groups whose timetables clash, the worst
 * clashes first. The groups' bounds add up to a bound on every suffix. Their timetables, fitted
 * together, have the large decisions right that no small change of a timetable reaches.
 */
final class IndependentGroups {
  /** A round merges the groups whose clash is at least this part of the worst. */
  private static final double MERGED_SHARE = 0.33;

  /** Of the time that is left, for one group. */
  private static final double GROUP_TIME = 0.15;

  /** Larger groups than one with this gap would only be harder. */
  private static final double HOPELESS_GAP = 0.1;

  private static final long FITTING_WORK_PER_EVENT = 1_000;

  /** Trains by their numbers in the whole, rising, and what is known of them alone. */
  private record Group(int[] trains, SearchModel model, Suffixes suffixes) {}

  private final SearchModel model;
  private final Suffixes suffixes;
  private final Improver improver;
  private final long seed;
  private final Progress progress;
  private final Group[] groupOf;
  private long deadline;
  private long nodes;

  IndependentGroups(
      SearchModel model, Suffixes suffixes, Improver improver, long seed, Progress progress) {
    this.model = model;
    this.suffixes = suffixes;
    this.improver = improver;
    this.seed = seed;
    this.progress = progress;
    groupOf = new Group[model.trains()];
  }

  long nodes() {
    return nodes;
  }

  /** Goes on until nothing clashes, the groups grow too hard, or that many nanoseconds are over. */
  void run(long nanos, Runnable afterRound) {
    deadline = System.nanoTime() + nanos;
    List<List<Integer>> due = model.inseparableTrains();
    int[] all = IntStream.range(0, groupOf.length).toArray();
    while (!due.isEmpty() && suffixes.isOpen()) {
      boolean promising = true;
      for (List<Integer> trains : due) {
        Group group =
            isOver() ? null : solve(trains.stream().mapToInt(Integer::intValue).sorted().toArray());
        if (group == null || group.suffixes().best(0) == null) {
          return;
        }
        promising &=
            group.suffixes().boundOfAll() >= (1 - HOPELESS_GAP) * group.suffixes().delay(0);
      }
      inherit(all, suffixes);
      SuffixTimetable together = fitTogether(all, model, suffixes, improver);
      afterRound.run();
      due = promising ? merges(model.clashes(together)) : List.of();
    }
  }

  private boolean isOver() {
    return System.nanoTime() - deadline >= 0 || progress.shouldStop();
  }

  private Group solve(int[] trains) {
    SearchModel part = model.part(trains);
    Suffixes known = new Suffixes(part);
    if (groupOf[trains[0]] != null) {
      inherit(trains, known);
      fitTogether(trains, part, known, new Improver(part, known, seed, this::isOver));
    }
    long end = System.nanoTime() + (long) (GROUP_TIME * (deadline - System.nanoTime()));
    Deadline share = new Deadline(System::nanoTime, end, progress::shouldStop, progress::threads);
    EffortSharing effort = new EffortSharing(part, known, seed, new Progress(share));
    effort.runWhole();
    nodes += effort.nodes();
    if (known.boundOfAll() >= Suffixes.IMPOSSIBLE) {
      suffixes.raise(0, Suffixes.IMPOSSIBLE);
    }
    Group group = new Group(trains, part, known);
    for (int train : trains) {
      groupOf[train] = group;
    }
    return group;
  }

  /** A suffix of whole groups has at least the sum of the bounds of their own suffixes in it. */
  private void inherit(int[] trains, Suffixes target) {
    long sum = 0;
    Map<Group, Long> shares = new IdentityHashMap<>();
    for (int first = trains.length - 1; first >= 0; first--) {
      Group group = groupOf[trains[first]];
      long before = shares.getOrDefault(group, 0L);
      long bound =
          Math.max(
              before, group.suffixes().bound(Arrays.binarySearch(group.trains(), trains[first])));
      shares.put(group, bound);
      sum += bound - before;
      target.raise(first, sum);
    }
  }

  /**
   * Searches for a timetable of some whole groups that keeps the orders within each.
   *
   * @return their timetables side by side, which is valid only within each group
   */
  private SuffixTimetable fitTogether(
      int[] trains, SearchModel part, Suffixes known, Improver search) {
    int[] slots = new int[part.firstSlot(trains.length)];
    int[] leaders = new int[trains.length];
    long delay = 0;
    for (int train : trains) {
      Group group = groupOf[train];
      if (group.trains()[0] == train) {
        delay += group.suffixes().delay(0);
        int[] own = group.suffixes().best(0).allTimes(group.model());
        for (int place = 0; place < group.trains().length; place++) {
          int number = Arrays.binarySearch(trains, group.trains()[place]);
          int from = group.model().firstSlot(place);
          int size = group.model().firstSlot(place + 1) - from;
          System.arraycopy(own, from, slots, part.firstSlot(number), size);
          leaders[number] = Arrays.binarySearch(trains, train);
        }
      }
    }
    SuffixTimetable together =
        new SuffixTimetable(0, trains.length, slots, SuffixTimetable.empty(trains.length), delay);
    if (delay > 0) {
      search.search(
          Neighbourhood.ofGroups(together, leaders),
          known.delay(0),
          FITTING_WORK_PER_EVENT * part.size());
    }
    return together;
  }

  /** The trains of each group that is to be formed. */
  private List<List<Integer>> merges(List<Contact> clashes) {
    long worst = clashes.stream().mapToLong(clash -> -clash.slack()).max().orElse(0);
    Map<Group, TreeSet<Integer>> merged = new IdentityHashMap<>();
    for (Contact clash : clashes) {
      if (-clash.slack() >= MERGED_SHARE * worst) {
        TreeSet<Integer> both = new TreeSet<>();
        for (Group group : List.of(groupOf[clash.leader()], groupOf[clash.follower()])) {
          both.addAll(merged.getOrDefault(group, new TreeSet<>()));
          IntStream.of(group.trains()).forEach(both::add);
        }
        both.forEach(train -> merged.put(groupOf[train], both));
      }
    }
    List<List<Integer>> due = new ArrayList<>();
    for (int train = 0; train < groupOf.length; train++) {
      TreeSet<Integer> trains = merged.get(groupOf[train]);
      if (trains != null && trains.first() == train) {
        due.add(List.copyOf(trains));
      }
    }
    due.sort(Comparator.comparingInt(List::size));
    return due;
  }
}
