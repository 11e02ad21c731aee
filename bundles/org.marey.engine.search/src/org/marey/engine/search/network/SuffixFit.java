package org.marey.engine.search.network;

import java.util.Arrays;
import java.util.BitSet;
import org.marey.engine.search.tree.SearchState;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.solver.events.Arcs;
import org.marey.solver.events.Events;
import org.marey.solver.events.Ints;
import org.marey.solver.events.Precedences;

/** Fits the trains in the search in front of a known timetable for all later ones. */
final class SuffixFit implements Arcs {
  private final NetworkModel model;
  private final Events events;
  private final NetworkConflicts conflicts;
  private final int[] time;
  private final Ints found = new Ints();
  private final BitSet pools = new BitSet();
  private boolean fits;

  /** The first train whose times are not loaded, and the first after all that were changed. */
  private int loaded;

  private int changed;
  private SuffixTimetable part;

  /** Borrows the places in {@code time} of the trains that are not in the search. */
  SuffixFit(NetworkModel model, NetworkConflicts conflicts, int[] time) {
    this.model = model;
    this.conflicts = conflicts;
    this.time = time;
    events = model.events();
  }

  /** See {@link SearchState#fit}. */
  SuffixTimetable fit(int first, int present, SuffixTimetable rest, long delay) {
    int end = rest.first();
    int horizon = Integer.MIN_VALUE;
    int near = end;
    for (int train = end - 1; train >= present; train--) {
      horizon = Math.max(horizon, conflicts.gone(train));
      near = conflicts.gone(train) > model.spans().earliestFrom(end) ? train : near;
    }
    fits = true;
    part = rest;
    loaded = end;
    changed = end;
    while (fits && model.spans().earliestFrom(loaded) < horizon) {
      int next = load();
      takeOverVehicles(first, end, next);
      found.truncate(0);
      for (int train = end - 1; train >= near && found.size() == 0; train--) {
        conflicts.between(train, next, found);
      }
      fits &= found.size() == 0;
      if (events.dispatchedAfter(next) >= first) {
        events.addDispatch(next, this);
      }
    }
    pools.clear();
    for (int train = near; train < end && fits; train++) {
      conflicts.addPools(train, pools);
    }
    fits = fits && conflicts.haveTracks(near, loaded, pools);
    if (fits && !model.isCorridor() && end < model.trains()) {
      checkLinks(first, end);
      checkChosenTracks(first, end, horizon);
    }
    int[] times =
        fits ? Arrays.copyOfRange(time, events.first(first), events.last(changed - 1) + 1) : null;
    for (int event = events.last(end - 1) + 1; event <= events.last(loaded - 1); event++) {
      time[event] = events.floor(event);
    }
    return fits ? new SuffixTimetable(first, changed, times, rest, delay) : null;
  }

  /** Checks an arc against the times. */
  @Override
  public void add(int tail, int head, int length) {
    fits &= time[head] - time[tail] >= length;
  }

  private int load() {
    while (loaded >= part.end()) {
      part = part.rest();
    }
    System.arraycopy(
        part.times(),
        events.first(loaded) - events.first(part.first()),
        time,
        events.first(loaded),
        events.last(loaded) - events.first(loaded) + 1);
    return loaded++;
  }

  /** A train whose vehicles come late may take them over later, if it still leaves on time. */
  private void takeOverVehicles(int first, int end, int train) {
    int before = events.network().turnsFrom(train);
    int arrival = events.first(train);
    if (before >= first && before < end && time[events.last(before)] > time[arrival]) {
      time[arrival] = time[events.last(before)];
      changed = train + 1;
      int dwell = time[arrival + 1] - time[arrival];
      fits &= dwell >= events.minGap(arrival) && (dwell == 0 || dwell >= events.stopLoss(arrival));
    }
  }

  private void checkLinks(int first, int end) {
    Precedences links = events.links();
    for (int train = end; train <= model.lastLinked(changed - 1) && fits; train++) {
      if (train == loaded) {
        load();
      }
      for (int arc : model.linksBack(train)) {
        if (Math.min(links.tail(arc), links.head(arc)) >= events.first(first)) {
          add(links.tail(arc), links.head(arc), links.length(arc));
        }
      }
    }
  }

  /** Dealing another track has knock-on effects until all tracks of the pool are free. */
  private void checkChosenTracks(int first, int end, int horizon) {
    for (int train = first; train < end; train++) {
      conflicts.addPools(train, pools);
    }
    pools.and(model.uncountablePools());
    for (int pool = pools.nextSetBit(0); pool >= 0 && fits; pool = pools.nextSetBit(pool + 1)) {
      for (long until = horizon; fits; ) {
        while (model.spans().earliestFrom(loaded) < until) {
          load();
        }
        fits = conflicts.haveTracks(first, loaded, pool);
        long free = conflicts.allTracksFree(horizon);
        if (free <= model.spans().earliestFrom(loaded)) {
          break;
        }
        until = 2 * free - horizon;
      }
    }
  }
}
