package org.marey.engine.search.legs;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Remembers bounds on the delay to come, for any number of threads. A bound carries over to every
 * situation with the same positions whose times are no earlier. Memory is capped: when it is full,
 * the bounds that took the least work are forgotten, and the old ones first.
 */
final class KnownBounds {
  private static final long MOST_INTS = Math.min(24_000_000, Runtime.getRuntime().maxMemory() / 64);
  private static final int INTS_PER_PAGE = 40;

  private static final int BOUND = 0;
  private static final int EFFORT = 1;
  private static final int FLAGS = 2;
  private static final int TIMES = 3;
  private static final int IS_EXACT = 1;
  private static final int IS_RELEASED = 2;

  /** The entries for one set of positions, the highest bound first. */
  private static final class Page {
    private int[] entries = new int[0];
    private int size;
  }

  private final Map<TrainPositions, Page> pages = new ConcurrentHashMap<>();
  private final AtomicLong used = new AtomicLong();
  private final TimeShifts shifts;
  private final int slots;
  private final int width;

  KnownBounds(TrainLimits limits) {
    shifts = new TimeShifts(limits);
    slots = limits.stationSlots.slots();
    width = TIMES + slots;
  }

  void clear() {
    pages.clear();
    used.set(0);
  }

  /** Raises the situation's bound to what is known. Returns whether no search can raise it more. */
  boolean recall(Situation situation) {
    Page page = pages.get(situation.positions);
    if (page == null) {
      return false;
    }
    boolean mayGain = shifts.isReleased(situation);
    synchronized (page) {
      int[] entries = page.entries;
      for (int at = 0; at < page.size; at += width) {
        long gain = entries[at + BOUND] - situation.bound;
        if (gain < 0 && !mayGain) {
          break;
        }
        int least = shifts.mayLose() || gain < 0 ? (int) (-gain / situation.weightLeft) : 0;
        int later = later(situation.times, entries, at, least);
        if (later < least) {
          continue;
        }
        later = (entries[at + FLAGS] & IS_RELEASED) == 0 ? Math.min(0, later) : later;
        if (later == 0 && (entries[at + FLAGS] & IS_EXACT) != 0 && isSame(situation, entries, at)) {
          situation.bound = Math.max(situation.bound, entries[at + BOUND]);
          return true;
        }
        if (later >= 0 || shifts.mayLose()) {
          situation.bound += Math.max(0, gain + later * situation.weightLeft);
          situation.bound = Math.min(situation.bound, RemainingDelay.HOPELESS);
        }
      }
    }
    return false;
  }

  /** Keeps the situation's bound, which took that many situations to prove. */
  void note(Situation situation, boolean exact, long effort) {
    Page page = pages.get(situation.positions);
    if (page == null) {
      TrainPositions positions = new TrainPositions(slots);
      positions.copy(situation.positions);
      page = pages.computeIfAbsent(positions, unused -> new Page());
      used.addAndGet(INTS_PER_PAGE + slots);
    }
    int[] entry = new int[width];
    entry[BOUND] = (int) situation.bound;
    entry[EFFORT] = (int) Math.min(effort, Integer.MAX_VALUE);
    entry[FLAGS] = (exact ? IS_EXACT : 0) | (shifts.isReleased(situation) ? IS_RELEASED : 0);
    for (int slot = 0; slot < slots; slot++) {
      int time = situation.times[slot];
      entry[TIMES + slot] = time >= TrainLimits.NEVER ? -TrainLimits.NEVER : time;
    }
    synchronized (page) {
      insert(page, entry);
    }
    if (used.get() > MOST_INTS) {
      forget();
    }
  }

  /** By how much all the times are later than the entry's, or anything below {@code least}. */
  private int later(int[] times, int[] entries, int at, int least) {
    int later = Integer.MAX_VALUE;
    for (int slot = 0; slot < slots && later >= least; slot++) {
      later = Math.min(later, times[slot] - entries[at + TIMES + slot]);
    }
    return later;
  }

  private boolean isSame(Situation situation, int[] entries, int at) {
    for (int slot = 0; slot < slots; slot++) {
      int time = situation.times[slot];
      if (time < TrainLimits.NEVER && time != entries[at + TIMES + slot]) {
        return false;
      }
    }
    return true;
  }

  private void insert(Page page, int[] entry) {
    if (page.size == page.entries.length) {
      int more = width * (1 + page.size / width / 2);
      page.entries = Arrays.copyOf(page.entries, page.size + more);
      used.addAndGet(more);
    }
    int[] entries = page.entries;
    int place = 0;
    while (place < page.size && entries[place + BOUND] > entry[BOUND]) {
      place += width;
    }
    int kept = place;
    for (int at = place; at < page.size; at += width) {
      if (supersedes(entry, entries, at)) {
        entry[EFFORT] = Math.max(entry[EFFORT], entries[at + EFFORT]);
      } else {
        System.arraycopy(entries, at, entries, kept, kept == at ? 0 : width);
        kept += width;
      }
    }
    System.arraycopy(entries, place, entries, place + width, kept - place);
    System.arraycopy(entry, 0, entries, place, width);
    page.size = kept + width;
  }

  private boolean supersedes(int[] entry, int[] entries, int at) {
    for (int field = TIMES; field < width; field++) {
      if (entry[field] > entries[at + field]) {
        return false;
      }
    }
    return (entries[at + FLAGS] & IS_EXACT) == 0;
  }

  private synchronized void forget() {
    while (used.get() > MOST_INTS * 3 / 4) {
      pages.values().removeIf(this::age);
      long left = 0;
      for (Page page : pages.values()) {
        left += INTS_PER_PAGE + slots + page.entries.length;
      }
      used.set(left);
    }
  }

  /** Returns whether nothing is left. */
  private boolean age(Page page) {
    synchronized (page) {
      int kept = 0;
      for (int at = 0; at < page.size; at += width) {
        page.entries[at + EFFORT] /= 2;
        if (page.entries[at + EFFORT] > 0) {
          System.arraycopy(page.entries, at, page.entries, kept, width);
          kept += width;
        }
      }
      page.size = kept;
      page.entries = Arrays.copyOf(page.entries, kept);
      return kept == 0;
    }
  }
}
