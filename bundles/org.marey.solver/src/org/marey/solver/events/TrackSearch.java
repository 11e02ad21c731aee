package org.marey.solver.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Deals tracks exactly, by backtracking in order of arrival. It remembers each arrangement of the
 * trains present that led nowhere, so its work grows only in proportion to the length of the day.
 */
final class TrackSearch {
  private static final int NONE = -1;
  private static final int STEPS_BETWEEN_LOOKS = 4096;

  /** Of more stays than this, it is not worth trying to leave out each one. */
  private static final int MOST_TO_THIN = 24;

  /** What needs one track, from one time until another. */
  record Stay(int id, long from, long until, int[] usable) {}

  private final int tracks;
  private final StayDealer.Clashes clashes;
  private final BooleanSupplier stop;
  private long work;
  private long steps;
  private boolean stopped;

  /** After a failure: stays that have no tracks even without the others. */
  private List<Stay> failed;

  TrackSearch(int tracks, StayDealer.Clashes clashes, BooleanSupplier stop) {
    this.tracks = tracks;
    this.clashes = clashes;
    this.stop = stop;
  }

  long work() {
    return work;
  }

  /** The tracks of stays in order of arrival; or null, and then the separations that could help. */
  int[] deal(List<Stay> stays, Ints separations) {
    int[] dealt = solve(stays);
    if (dealt != null) {
      return dealt;
    }
    List<Stay> culprits = failed;
    for (int size = 2; size < culprits.size(); size *= 2) {
      if (solve(culprits.subList(culprits.size() - size, culprits.size())) == null) {
        culprits = failed;
      }
    }
    for (int index = 0; culprits.size() <= MOST_TO_THIN && index < culprits.size(); index++) {
      List<Stay> fewer = new ArrayList<>(culprits);
      fewer.remove(index);
      if (solve(fewer) == null) {
        culprits = failed;
        index--;
      }
    }
    for (int one = 0; one < culprits.size() && !stopped; one++) {
      for (int other = 0; other < one; other++) {
        if (culprits.get(other).until() > culprits.get(one).from()
            && shareTrack(culprits.get(one), culprits.get(other))) {
          clashes.test(culprits.get(one).id(), culprits.get(other).id(), separations);
        }
      }
    }
    return null;
  }

  private int[] solve(List<Stay> stays) {
    int[][] present = presentAtEachArrival(stays);
    int[][] rivals = rivals(stays, present);
    int[][] options = options(stays, rivals);
    int[] kind = kinds(options);
    int[] track = new int[stays.size()];
    int[] tried = new int[stays.size() + 1];
    Set<List<Integer>> deadEnds = new HashSet<>();
    int deepest = NONE;
    for (int stay = 0; stay < track.length; ) {
      work += 4;
      stopped |= ++steps % STEPS_BETWEEN_LOOKS == 0 && stop.getAsBoolean();
      boolean known =
          tried[stay] == 0
              && stay <= deepest
              && deadEnds.contains(state(stay, present, track, kind));
      while (!known
          && tried[stay] < options[stay].length
          && isTaken(options[stay][tried[stay]], rivals[stay], track)) {
        tried[stay]++;
      }
      if (!known && !stopped && tried[stay] < options[stay].length) {
        track[stay] = options[stay][tried[stay]++];
        tried[++stay] = 0;
        continue;
      }
      if (stay > deepest) {
        deepest = stay;
        failed = tooManyAtOnce(stays, stay, rivals);
        if (failed != null) {
          return null;
        }
      }
      if (stay == 0 || stopped) {
        failed = stays.subList(0, deepest + 1);
        return null;
      }
      deadEnds.add(state(stay--, present, track, kind));
    }
    return track;
  }

  /** For each stay, the earlier ones that still hold a track when it arrives. */
  private int[][] presentAtEachArrival(List<Stay> stays) {
    int[][] present = new int[stays.size()][];
    Ints now = new Ints();
    for (int stay = 0; stay < present.length; stay++) {
      int kept = 0;
      for (int index = 0; index < now.size(); index++) {
        if (stays.get(now.get(index)).until() > stays.get(stay).from()) {
          now.set(kept++, now.get(index));
        }
      }
      now.truncate(kept);
      present[stay] = now.toArray();
      now.add(stay);
      work += 8 + 4 * kept;
    }
    return present;
  }

  /** For each stay, those present with which it cannot share a track. */
  private int[][] rivals(List<Stay> stays, int[][] present) {
    int[][] rivals = new int[stays.size()][];
    for (int stay = 0; stay < rivals.length; stay++) {
      Ints found = new Ints();
      for (int earlier : present[stay]) {
        if (clashes.test(stays.get(stay).id(), stays.get(earlier).id(), null)) {
          found.add(earlier);
        }
      }
      rivals[stay] = found.toArray();
    }
    return rivals;
  }

  /** Each stay's tracks, first those that later rivals have the least need of. */
  private int[][] options(List<Stay> stays, int[][] rivals) {
    int[][] demand = new int[stays.size()][tracks];
    for (int stay = 0; stay < rivals.length; stay++) {
      int[] usable = stays.get(stay).usable();
      for (int earlier : rivals[stay]) {
        for (int track : usable) {
          demand[earlier][track] += tracks * tracks / usable.length / usable.length;
        }
      }
    }
    int[][] options = new int[stays.size()][];
    for (int stay = 0; stay < options.length; stay++) {
      int[] usable = stays.get(stay).usable();
      long[] keys = new long[usable.length];
      for (int index = 0; index < keys.length; index++) {
        keys[index] = (long) demand[stay][usable[index]] << Integer.SIZE | usable[index];
      }
      Arrays.sort(keys);
      options[stay] = new int[keys.length];
      for (int index = 0; index < keys.length; index++) {
        options[stay][index] = (int) keys[index];
      }
    }
    return options;
  }

  /** Tracks that the same stays may use are of one kind, and can be exchanged. */
  private int[] kinds(int[][] options) {
    List<BitSet> users = new ArrayList<>();
    for (int track = 0; track < tracks; track++) {
      users.add(new BitSet());
    }
    for (int stay = 0; stay < options.length; stay++) {
      for (int track : options[stay]) {
        users.get(track).set(stay);
      }
    }
    int[] kind = new int[tracks];
    for (int track = 0; track < kind.length; track++) {
      kind[track] = users.indexOf(users.get(track));
    }
    return kind;
  }

  /** All that matters to the stays to come: on which kind of track each is, and who shares one. */
  private List<Integer> state(int stay, int[][] present, int[] track, int[] kind) {
    List<Integer> state = new ArrayList<>(List.of(stay));
    for (int earlier : present[stay]) {
      int first = 0;
      while (track[present[stay][first]] != track[earlier]) {
        first++;
      }
      state.add(first * tracks + kind[track[earlier]]);
    }
    work += 8 + 4 * state.size();
    return state;
  }

  private static boolean isTaken(int wanted, int[] rivals, int[] track) {
    for (int rival : rivals) {
      if (track[rival] == wanted) {
        return true;
      }
    }
    return false;
  }

  /** Stays that are all there at once and have too few tracks between them, or null. */
  private List<Stay> tooManyAtOnce(List<Stay> stays, int last, int[][] rivals) {
    Ints clique = new Ints();
    for (int rival : rivals[last]) {
      boolean clashesWithAll = true;
      for (int index = 0; index < clique.size(); index++) {
        clashesWithAll &= Arrays.binarySearch(rivals[rival], clique.get(index)) >= 0;
      }
      if (clashesWithAll) {
        clique.add(rival);
      }
    }
    clique.add(last);
    int[] holder = new int[tracks];
    Arrays.fill(holder, NONE);
    for (int index = 0; index < clique.size(); index++) {
      BitSet asked = new BitSet();
      if (!place(stays, clique.get(index), holder, asked)) {
        return asked.stream().mapToObj(stays::get).toList();
      }
    }
    return null;
  }

  /** Finds the stay a track, moving others if need be, as in any bipartite matching. */
  private static boolean place(List<Stay> stays, int stay, int[] holder, BitSet asked) {
    asked.set(stay);
    for (int track : stays.get(stay).usable()) {
      int other = holder[track];
      if (other == NONE || !asked.get(other) && place(stays, other, holder, asked)) {
        holder[track] = stay;
        return true;
      }
    }
    return false;
  }

  private static boolean shareTrack(Stay one, Stay other) {
    for (int track : one.usable()) {
      if (Arrays.binarySearch(other.usable(), track) >= 0) {
        return true;
      }
    }
    return false;
  }
}
