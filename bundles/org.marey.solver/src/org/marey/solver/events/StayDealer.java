package org.marey.solver.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Gives stays their tracks, or names stays that are in each other's way. It fails only if no tracks
 * fit. In order of arrival, the first free track nearly always does; where it does not, a {@link
 * TrackSearch} settles the matter. For one thread.
 */
public final class StayDealer {
  /** Says which stays that overlap in time may not share a track. Stays are known by their ids. */
  @FunctionalInterface
  public interface Clashes {
    /**
     * Whether these two may not.
     *
     * @param separations if not null and they may not, receives the two ways to part them, each as
     *     what ends first and what begins after it
     */
    boolean test(int stay, int other, Ints separations);
  }

  private final Clashes clashes;
  private final Ints separations = new Ints();
  private BooleanSupplier stop = () -> false;
  private int[] ids = new int[16];
  private long[] from = new long[16];
  private long[] until = new long[16];
  private int[][] usable = new int[16][];

  /** Before a deal, which of its usable tracks a stay tries first; after it, its track. */
  private int[] track = new int[16];

  private long[] freeFrom = new long[0];
  private int[] holder = new int[0];
  private int tracks;
  private int count;
  private long work;

  public StayDealer(Clashes clashes) {
    this.clashes = clashes;
  }

  /** A hard case is given up once this says so. Dealing then fails without separations. */
  public void stopWhen(BooleanSupplier otherStop) {
    stop = otherStop;
  }

  /** Steps so far, which stand in for time. */
  public long work() {
    return work;
  }

  /** Starts without stays, on so many tracks, counted from 0. */
  public void clear(int otherTracks) {
    tracks = otherTracks;
    count = 0;
    if (freeFrom.length < tracks) {
      freeFrom = new long[tracks];
      holder = new int[tracks];
    }
  }

  /**
   * Adds a stay that begins no earlier than the last.
   *
   * @param end when its track is free again
   * @param choices the tracks that it may use, rising; stays with equal ones should share the array
   * @param preferred the index of the choice to try first
   */
  public void add(int id, long begin, long end, int[] choices, int preferred) {
    if (count == ids.length) {
      ids = Arrays.copyOf(ids, 2 * count);
      from = Arrays.copyOf(from, 2 * count);
      until = Arrays.copyOf(until, 2 * count);
      usable = Arrays.copyOf(usable, 2 * count);
      track = Arrays.copyOf(track, 2 * count);
    }
    ids[count] = id;
    from[count] = begin;
    until[count] = end;
    usable[count] = choices;
    track[count++] = preferred;
  }

  /** Whether tracks fit. Call it once for the stays that were added. */
  public boolean deal() {
    work += 2L * count;
    Arrays.fill(freeFrom, 0, tracks, Long.MIN_VALUE);
    int busyFrom = 0;
    long busyUntil = Long.MIN_VALUE;
    for (int place = 0; place < count; place++) {
      busyFrom = from[place] >= busyUntil ? place : busyFrom;
      busyUntil = Math.max(busyUntil, until[place]);
      if (takeFreeTrack(place)) {
        continue;
      }
      separations.truncate(0);
      if (isOverfull(place)) {
        return false;
      }
      while (place + 1 < count && from[place + 1] < busyUntil) {
        busyUntil = Math.max(busyUntil, until[++place]);
      }
      if (!search(busyFrom, place + 1)) {
        return false;
      }
    }
    return true;
  }

  /** The first time, from the given one on, at which no stay goes on. */
  long allFree(long earliest) {
    long free = earliest;
    for (int place = 0; place < count && from[place] < free; place++) {
      free = Math.max(free, until[place]);
    }
    return free;
  }

  /** After a deal that worked: the track of the stay that was added in that place. */
  public int track(int place) {
    return track[place];
  }

  /**
   * After a deal that failed: the ways to part some of the stays, as {@link Clashes} gave them.
   * Tracks can only fit at times that take one of these ways, and the present times take none.
   */
  public Ints separations() {
    return separations;
  }

  private boolean takeFreeTrack(int place) {
    int[] choices = usable[place];
    int first = track[place];
    for (int tried = 0; tried < choices.length; tried++) {
      int choice = choices[first == 0 ? tried : (first + tried) % choices.length];
      if (freeFrom[choice] <= from[place]) {
        freeFrom[choice] = until[place];
        holder[choice] = place;
        track[place] = choice;
        return true;
      }
    }
    return false;
  }

  /** The plain case: one stay more than tracks, all with the same tracks to use. */
  private boolean isOverfull(int place) {
    int[] choices = usable[place];
    for (int choice : choices) {
      if (usable[holder[choice]] != choices) {
        return false;
      }
    }
    for (int one = 1; one <= choices.length; one++) {
      int stay = ids[one < choices.length ? holder[choices[one]] : place];
      for (int other = 0; other < one; other++) {
        if (!clashes.test(stay, ids[holder[choices[other]]], separations)) {
          separations.truncate(0);
          return false;
        }
      }
    }
    return true;
  }

  /** Deals anew for a run of stays during which the tracks are never all free. */
  private boolean search(int first, int end) {
    List<TrackSearch.Stay> stays = new ArrayList<>();
    for (int place = first; place < end; place++) {
      stays.add(new TrackSearch.Stay(ids[place], from[place], until[place], usable[place]));
    }
    TrackSearch search = new TrackSearch(tracks, clashes, stop);
    int[] dealt = search.deal(stays, separations);
    work += search.work();
    if (dealt != null) {
      System.arraycopy(dealt, 0, track, first, dealt.length);
    }
    return dealt != null;
  }
}
