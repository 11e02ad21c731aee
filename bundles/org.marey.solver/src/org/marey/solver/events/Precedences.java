package org.marey.solver.events;

import java.util.Arrays;

/** A list of arcs between events, and the earliest times that they allow. */
public final class Precedences implements Arcs {
  private static final int NONE = -1;

  private final Ints tails = new Ints();
  private final Ints heads = new Ints();
  private final Ints lengths = new Ints();
  private final int events;

  /** Without arcs, for events numbered from 0. */
  public Precedences(int events) {
    this.events = events;
  }

  @Override
  public void add(int tail, int head, int length) {
    tails.add(tail);
    heads.add(head);
    lengths.add(length);
  }

  /** How many arcs there are. They are numbered in the order in which they were added. */
  public int size() {
    return tails.size();
  }

  public int tail(int arc) {
    return tails.get(arc);
  }

  public int head(int arc) {
    return heads.get(arc);
  }

  public int length(int arc) {
    return lengths.get(arc);
  }

  public void addAllTo(Arcs others) {
    for (int arc = 0; arc < size(); arc++) {
      others.add(tail(arc), head(arc), length(arc));
    }
  }

  /** The same arcs with time running backwards, so that latest times are earliest times negated. */
  public Precedences reversed() {
    Precedences reversed = new Precedences(events);
    for (int arc = 0; arc < size(); arc++) {
      reversed.add(head(arc), tail(arc), length(arc));
    }
    return reversed;
  }

  /**
   * Raises the times as little as the arcs demand.
   *
   * @return false if a cycle gains time, so that no times keep all arcs
   */
  public boolean raise(int[] times) {
    int[] next = new int[size()];
    int[] first = arcsByTail(next);
    int[] raisedBy = new int[events];
    Arrays.fill(raisedBy, NONE);
    boolean[] due = new boolean[events];
    Arrays.fill(due, true);
    Ints stack = new Ints();
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int event : dueOrder(times, first, next, due, stack)) {
        due[event] = false;
        for (int arc = first[event]; arc != NONE; arc = next[arc]) {
          long raised = (long) times[event] + length(arc);
          if (raised > Integer.MAX_VALUE) {
            return false;
          }
          if (raised > times[head(arc)]) {
            times[head(arc)] = (int) raised;
            raisedBy[head(arc)] = event;
            due[head(arc)] = true;
            changed = true;
          }
        }
      }
      if (changed && hasCycle(raisedBy)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The earliest times at or above the floors, given valid times that keep all arcs. No arc is then
   * short of time, so Dijkstra's method finds how much earlier each event can be.
   */
  public int[] earliest(int[] valid, int[] floors) {
    int[] next = new int[size()];
    int[] first = arcsByTail(next);
    int[] gain = new int[events];
    LongHeap queue = new LongHeap();
    for (int event = 0; event < events; event++) {
      gain[event] = (int) Math.min(Integer.MAX_VALUE, (long) valid[event] - floors[event]);
    }
    // Most events have their gain from the one before, and never need to wait in the queue.
    for (int event = 0; event < events; event++) {
      passOn(event, valid, gain, first, next, event, queue);
    }
    while (!queue.isEmpty()) {
      long entry = queue.poll();
      int event = (int) entry;
      if (entry >> Integer.SIZE == gain[event]) {
        passOn(event, valid, gain, first, next, events, queue);
      }
    }
    for (int event = 0; event < events; event++) {
      gain[event] = valid[event] - gain[event];
    }
    return gain;
  }

  /** Limits the gains of the events that this one pushes, and queues those below {@code passed}. */
  private void passOn(
      int event, int[] valid, int[] gain, int[] first, int[] next, int passed, LongHeap queue) {
    for (int arc = first[event]; arc != NONE; arc = next[arc]) {
      int head = heads.get(arc);
      long allowed = (long) gain[event] + valid[head] - valid[event] - lengths.get(arc);
      if (allowed < gain[head]) {
        gain[head] = (int) allowed;
        if (head < passed) {
          queue.add(allowed << Integer.SIZE | head);
        }
      }
    }
  }

  private int[] arcsByTail(int[] next) {
    int[] first = new int[events];
    Arrays.fill(first, NONE);
    for (int arc = 0; arc < next.length; arc++) {
      next[arc] = first[tail(arc)];
      first[tail(arc)] = arc;
    }
    return first;
  }

  /**
   * The due events and all that hang on them by arcs without slack, each before those that it
   * pushes (Goldberg and Radzik). A chain of any length then settles in one round.
   */
  private int[] dueOrder(int[] times, int[] first, int[] next, boolean[] due, Ints stack) {
    int[] unseenArc = first.clone();
    boolean[] seen = new boolean[events];
    int[] order = new int[events];
    int place = events;
    for (int root = events - 1; root >= 0; root--) {
      if (due[root] && !seen[root]) {
        seen[root] = true;
        stack.add(root);
      }
      while (stack.size() > 0) {
        int event = stack.get(stack.size() - 1);
        int arc = unseenArc[event];
        if (arc == NONE) {
          order[--place] = stack.pop();
          continue;
        }
        unseenArc[event] = next[arc];
        if (!seen[head(arc)] && (long) times[event] + length(arc) >= times[head(arc)]) {
          seen[head(arc)] = true;
          stack.add(head(arc));
        }
      }
    }
    return Arrays.copyOfRange(order, place, events);
  }

  /** Events that have raised each other in a ring lie on a cycle that gains time. */
  private boolean hasCycle(int[] raisedBy) {
    int[] reachedFrom = new int[events];
    Arrays.fill(reachedFrom, NONE);
    for (int origin = 0; origin < events; origin++) {
      int event = origin;
      for (; event != NONE && reachedFrom[event] == NONE; event = raisedBy[event]) {
        reachedFrom[event] = origin;
      }
      if (event != NONE && reachedFrom[event] == origin) {
        return true;
      }
    }
    return false;
  }
}
