package org.marey.engine.search.proof;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** How the bound on a proof's frontier rose with the work spent there. */
final class BoundProgress {
  private final NavigableMap<Long, Long> boundByWork = new TreeMap<>(Map.of(0L, 0L));

  long work() {
    return boundByWork.lastKey();
  }

  long bound() {
    return boundByWork.lastEntry().getValue();
  }

  void add(long work, long bound) {
    boundByWork.put(work() + work, bound);
  }

  /** Compares at the most work that both have done. */
  boolean isAheadOf(BoundProgress other) {
    long work = Math.min(work(), other.work());
    return boundAfter(work) > other.boundAfter(work);
  }

  private double boundAfter(long work) {
    Map.Entry<Long, Long> before = boundByWork.floorEntry(work);
    Map.Entry<Long, Long> after = boundByWork.ceilingEntry(work);
    double part = (double) (work - before.getKey()) / Math.max(1, after.getKey() - before.getKey());
    return before.getValue() + part * (after.getValue() - before.getValue());
  }
}
