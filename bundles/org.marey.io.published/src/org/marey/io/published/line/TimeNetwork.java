package org.marey.io.published.line;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Finds times for events that keep least gaps between them, where each has a wished time and some
 * are fixed. A gap is accepted only while all gaps so far can be kept, so the caller asks for the
 * most important ones first.
 */
public final class TimeNetwork {
  private record Gap(int before, int after, int seconds, Gap nextOut, Gap nextIn) {}

  private final int[] wished;
  private final BitSet fixed;
  private final int[] earliest;
  private final Gap[] outgoing;
  private final Gap[] incoming;

  /** Every event that is not fixed must be tied to a fixed one on both sides. */
  public TimeNetwork(int[] wished, BitSet fixed) {
    this.wished = wished;
    this.fixed = fixed;
    earliest = new int[wished.length];
    outgoing = new Gap[wished.length];
    incoming = new Gap[wished.length];
    for (int event = 0; event < wished.length; event++) {
      earliest[event] = fixed.get(event) ? wished[event] : Integer.MIN_VALUE / 2;
    }
  }

  /** Keeps the second event at least so many seconds after the first, if that is still possible. */
  public void request(int before, int after, int seconds) {
    if (fixed.get(before) && fixed.get(after)) {
      return;
    }
    Gap gap = new Gap(before, after, seconds, outgoing[before], incoming[after]);
    List<int[]> trail = new ArrayList<>();
    Deque<Gap> open = new ArrayDeque<>(List.of(gap));
    while (!open.isEmpty()) {
      Gap step = open.poll();
      int time = earliest[step.before] + step.seconds;
      if (time <= earliest[step.after]) {
        continue;
      }
      if (fixed.get(step.after) || step.after == before) {
        for (int place = trail.size() - 1; place >= 0; place--) {
          earliest[trail.get(place)[0]] = trail.get(place)[1];
        }
        return;
      }
      trail.add(new int[] {step.after, earliest[step.after]});
      earliest[step.after] = time;
      for (Gap next = outgoing[step.after]; next != null; next = next.nextOut) {
        open.add(next);
      }
    }
    outgoing[before] = gap;
    incoming[after] = gap;
  }

  /** Times that keep every accepted gap, and leave an event where it is wished if they can. */
  public int[] times() {
    int[] times = new int[wished.length];
    Deque<Integer> open = new ArrayDeque<>();
    for (int event = 0; event < times.length; event++) {
      times[event] = Math.max(wished[event], earliest[event]);
      open.push(event);
    }
    while (!open.isEmpty()) {
      int event = open.poll();
      for (Gap gap = incoming[event]; gap != null; gap = gap.nextIn) {
        if (times[gap.before] > times[event] - gap.seconds) {
          times[gap.before] = times[event] - gap.seconds;
          open.add(gap.before);
        }
      }
    }
    return times;
  }
}
