package org.marey.analysis.capacity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.solver.events.Events;
import org.marey.solver.events.Precedences;
import org.marey.solver.events.Resource;
import org.marey.solver.events.Resources;
import org.marey.solver.events.Use;
import org.marey.solver.snapshot.Schedule;

/**
 * Pushes the trains of one line section as close together as its resources allow. Each keeps its
 * running times, its dwells and its place in each order. The whole pattern then repeats, and the
 * shortest time after which it can is the time that it occupies.
 */
final class Compression {
  /** A use of a resource, in times, by one of the passages. */
  private record Claim(int passage, int enter, int free, int side) {}

  /** The follower may move so many seconds less than the leader, or a whole repeat more. */
  private record Spacing(int leader, int follower, int seconds, boolean wraps) {}

  private final Resources resources;
  private final Schedule timetable;
  private final int[] times;
  private final Map<Integer, List<Claim>> claims = new HashMap<>();
  private int passages;

  Compression(Resources resources, Schedule timetable, int[] times) {
    this.resources = resources;
    this.timetable = timetable;
    this.times = times;
  }

  /** Adds the run of a train from one of its calls to a later one. */
  void add(int train, int from, int to) {
    Events events = resources.events();
    for (Use use : resources.uses(train)) {
      Resource resource = resources.resource(use.resource());
      int enter = events.first(train) + use.enter();
      int leave = events.first(train) + use.leave();
      boolean counts =
          switch (resource.kind()) {
            case OPEN_LINE, BLOCK, SINGLE_TRACK -> true;
            case TRACK -> timetable.network().station(resource.place()).lastTrack() == 1;
            default -> false;
          };
      if (counts && events.callOf(enter) >= from && events.callOf(leave) <= to) {
        int free = times[leave] + use.release();
        if (resource.sharing() == Resource.Sharing.QUEUE) {
          claim(~use.resource(), times[enter], times[enter] + resource.entryHeadway(), 0);
          claim(use.resource(), times[leave], free, 0);
        } else {
          claim(use.resource(), times[enter], free, use.side());
        }
      }
    }
    passages++;
  }

  int passages() {
    return passages;
  }

  /** The least time after which the trains can run again. */
  long seconds() {
    List<Spacing> spacings = new ArrayList<>();
    claims.forEach(
        (resource, own) ->
            space(
                own,
                resource >= 0 && resources.resource(resource).sharing() == Resource.Sharing.OPPOSED,
                spacings));
    int tooShort = -1;
    int enough = spacings.stream().mapToInt(Spacing::seconds).max().orElse(0);
    while (enough - tooShort > 1) {
      int repeat = tooShort + (enough - tooShort) / 2;
      Precedences arcs = new Precedences(passages);
      spacings.forEach(
          one ->
              arcs.add(one.leader(), one.follower(), one.seconds() - (one.wraps() ? repeat : 0)));
      if (arcs.raise(new int[passages])) {
        enough = repeat;
      } else {
        tooShort = repeat;
      }
    }
    return enough;
  }

  private void claim(int resource, int enter, int free, int side) {
    claims
        .computeIfAbsent(resource, any -> new ArrayList<>())
        .add(new Claim(passages, enter, free, side));
  }

  /**
   * Keeps each claim behind the last one that it competes with, which may be of the repeat before.
   */
  private static void space(List<Claim> own, boolean opposed, List<Spacing> spacings) {
    own.sort(Comparator.comparingInt(Claim::enter).thenComparingInt(Claim::free));
    int[] last = {-1, -1};
    for (int place = 0; place < 2 * own.size(); place++) {
      Claim claim = own.get(place % own.size());
      int rival = last[opposed ? 1 - claim.side() : 0];
      if (place >= own.size() && rival >= 0) {
        Claim leader = own.get(rival % own.size());
        boolean wraps = rival < own.size();
        int seconds = leader.free() - claim.enter();
        // The two trains of a turn may be closer than the rules allow others to be.
        spacings.add(
            new Spacing(
                leader.passage(), claim.passage(), wraps ? seconds : Math.min(0, seconds), wraps));
      }
      last[opposed ? claim.side() : 0] = place;
    }
  }
}
