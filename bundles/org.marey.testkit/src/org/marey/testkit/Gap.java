package org.marey.testkit;

/** The later event is at least this many seconds after the earlier one. They may be negative. */
record Gap(int earlier, int later, long seconds) {
  /** By how many seconds the times miss it; 0 or less if it holds. */
  long missedBy(long[] times) {
    return times[earlier] + seconds - times[later];
  }

  /** Holds for whole seconds exactly when this does not. */
  Gap opposite() {
    return new Gap(later, earlier, 1 - seconds);
  }
}
