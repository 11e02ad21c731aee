package org.marey.engine.search.graph;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The earliest times of all events under each train's own limits and a stack of arcs between
 * trains, kept as longest paths. Each time remembers the arcs that it rests on. Use: {@link #mark},
 * {@link #addArc}, {@link #propagate}, and later {@link #undo}.
 */
public final class EventGraph {
  /** The label of an arc that holds in any case, and so is never part of a reason. */
  public static final int GIVEN = -1;

  private static final int NONE = -1;
  private static final int TAIL = 0;
  private static final int HEAD = 1;
  private static final int LENGTH = 2;
  private static final int NEXT = 3;
  private static final int LABEL = 4;
  private static final int ARC_SIZE = 5;

  private final Events events;
  private final int[] start;
  private final int[] time;
  private final int[] firstArc;
  private int[] arcs = new int[64 * ARC_SIZE];
  private int arcTop;
  private int settledArcs;

  /** Per event, its last link. A link is an arc and the link before it on the longest path. */
  private final int[] path;

  private int[] links = new int[256];
  private int linkTop;
  private int settledLinks;

  /** A train's times and paths are saved whole when it first moves after a mark. */
  private int[] saved = new int[1024];

  private int savedTop;
  private final long[] savedIn;
  private long epoch = 1;
  private final Ints moved = new Ints();
  private final Ints finishesBefore = new Ints();
  private final Ints marks = new Ints();

  private final int[] queue;
  private int queueHead;
  private int queueTail;
  private final int[] raisedFrom;
  private final int[] raisedTo;
  private final long[] cost;
  private long totalCost;
  private int deadLink;
  private int deadLinkEnd;
  private long work;

  /** Starts with every train running alone. */
  public EventGraph(Events events) {
    this.events = events;
    start = events.start;
    time = events.floor.clone();
    firstArc = filled(events.count());
    path = filled(events.count());
    savedIn = new long[events.trains()];
    queue = new int[events.trains() + 1];
    raisedFrom = filled(events.trains());
    raisedTo = filled(events.trains());
    cost = new long[events.trains()];
  }

  /** The live array of times, by event. Only a train without arcs may be written, and put back. */
  public int[] times() {
    return time;
  }

  /** The weighted delay of one train. */
  public long cost(int train) {
    return cost[train];
  }

  public long totalCost() {
    return totalCost;
  }

  /** A count of steps that stands in for time, and is the same on every run. */
  public long work() {
    return work;
  }

  /** Opens a level that {@link #undo} takes back. */
  public void mark() {
    marks.add(arcTop);
    marks.add(linkTop);
    marks.add(moved.size());
    epoch++;
  }

  /** How many trains have moved since the last mark. One may be listed twice. */
  public int movedCount() {
    return moved.size() - marks.get(marks.size() - 1);
  }

  /** One of those trains, the last to move first. */
  public int movedTrain(int index) {
    return moved.get(moved.size() - 1 - index);
  }

  /** The cost that this train had before it moved. */
  public long costBefore(int index) {
    return events.cost(movedTrain(index), finishesBefore.get(moved.size() - 1 - index));
  }

  /**
   * The head must be at least {@code length} after the tail. Takes effect on {@link #propagate}.
   */
  public void addArc(int tail, int head, int length, int label) {
    if (arcTop == arcs.length) {
      arcs = Arrays.copyOf(arcs, 2 * arcTop);
    }
    arcs[arcTop + TAIL] = tail;
    arcs[arcTop + HEAD] = head;
    arcs[arcTop + LENGTH] = length;
    arcs[arcTop + NEXT] = firstArc[tail];
    arcs[arcTop + LABEL] = label;
    firstArc[tail] = arcTop;
    arcTop += ARC_SIZE;
  }

  /**
   * Raises the times to fit the new arcs. Once the total cost reaches {@code enough} it stops
   * early: the times are then still lower bounds, but the level must be undone.
   *
   * @return false at a dead end: a cycle that gains time, or a passed latest departure
   */
  public boolean propagate(long enough) {
    settledLinks = linkTop;
    boolean alive = true;
    for (int arc = settledArcs; arc < arcTop && alive; arc += ARC_SIZE) {
      alive = relax(arc, arcs[arc + TAIL]);
    }
    while (queueHead != queueTail) {
      int train = queue[queueHead];
      queueHead = queueHead + 1 == queue.length ? 0 : queueHead + 1;
      int from = raisedFrom[train];
      raisedFrom[train] = NONE;
      alive = alive && (totalCost >= enough || sweep(train, from, raisedTo[train]));
    }
    settledArcs = arcTop;
    return alive;
  }

  /** Goes back to the last mark. */
  public void undo() {
    for (int kept = marks.pop(); moved.size() > kept; ) {
      int train = moved.pop();
      int size = start[train + 1] - start[train];
      savedTop -= 2 * size;
      System.arraycopy(saved, savedTop, time, start[train], size);
      System.arraycopy(saved, savedTop + size, path, start[train], size);
      setCost(train, finishesBefore.pop());
    }
    linkTop = marks.pop();
    for (int kept = marks.pop(); arcTop > kept; ) {
      arcTop -= ARC_SIZE;
      firstArc[arcs[arcTop + TAIL]] = arcs[arcTop + NEXT];
    }
    settledArcs = arcTop;
    epoch++;
  }

  /** Names the labels of the arcs that the train's cost rests on. */
  public void explainCost(int train, IntConsumer labels) {
    if (cost[train] > 0) {
      explain(path[start[train + 1] - 1], NONE, labels);
    }
  }

  /** Names the labels of the arcs that led to the last dead end. */
  public void explainDeadEnd(IntConsumer labels) {
    explain(deadLink, deadLinkEnd, labels);
  }

  private void explain(int from, int end, IntConsumer labels) {
    for (int link = from; link != end; link = links[link + 1]) {
      int label = arcs[links[link] + LABEL];
      if (label != GIVEN) {
        labels.accept(label);
      }
    }
  }

  /** Restores the train's own limits after some of its events were raised, and passes it on. */
  private boolean sweep(int train, int raisedFirst, int raisedLast) {
    int[] minGap = events.minGap;
    int[] maxGap = events.maxGap;
    int last = start[train + 1] - 1;
    int to = raisedFirst;
    for (; to < last; to++) {
      if (time[to] + minGap[to] > time[to + 1]) {
        time[to + 1] = time[to] + minGap[to];
        path[to + 1] = path[to];
      } else if (to >= raisedLast) {
        break;
      }
    }
    int from = raisedLast;
    for (int first = start[train]; from > first; from--) {
      if (time[from] - maxGap[from - 1] > time[from - 1]) {
        time[from - 1] = time[from] - maxGap[from - 1];
        path[from - 1] = path[from];
      } else if (from <= raisedFirst) {
        break;
      }
    }
    setCost(train, time[last]);
    work += 8 + to - from;
    int[] ceiling = events.ceiling;
    for (int event = from; event <= to; event++) {
      if (time[event] > ceiling[event]) {
        return deadEnd(path[event], NONE);
      }
      for (int arc = firstArc[event]; arc != NONE; arc = arcs[arc + NEXT]) {
        if (!relax(arc, event)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean relax(int arc, int tail) {
    int head = arcs[arc + HEAD];
    int raised = time[tail] + arcs[arc + LENGTH];
    if (raised <= time[head]) {
      return true;
    }
    if (arc >= settledArcs) {
      // The old arcs had no gaining cycle, so any such cycle comes back to a new one.
      for (int link = path[tail]; link >= settledLinks; link = links[link + 1]) {
        if (links[link] == arc) {
          return deadEnd(path[tail], links[link + 1]);
        }
      }
    }
    enqueue(events.trainOf[head], head);
    if (linkTop == links.length) {
      links = Arrays.copyOf(links, 2 * linkTop);
    }
    links[linkTop] = arc;
    links[linkTop + 1] = path[tail];
    time[head] = raised;
    path[head] = linkTop;
    linkTop += 2;
    return true;
  }

  private void enqueue(int train, int event) {
    if (raisedFrom[train] != NONE) {
      raisedFrom[train] = Math.min(raisedFrom[train], event);
      raisedTo[train] = Math.max(raisedTo[train], event);
      return;
    }
    raisedFrom[train] = event;
    raisedTo[train] = event;
    queue[queueTail] = train;
    queueTail = queueTail + 1 == queue.length ? 0 : queueTail + 1;
    if (savedIn[train] != epoch) {
      save(train);
    }
  }

  private void save(int train) {
    int size = start[train + 1] - start[train];
    if (savedTop + 2 * size > saved.length) {
      saved = Arrays.copyOf(saved, 2 * (savedTop + size));
    }
    System.arraycopy(time, start[train], saved, savedTop, size);
    System.arraycopy(path, start[train], saved, savedTop + size, size);
    savedTop += 2 * size;
    savedIn[train] = epoch;
    moved.add(train);
    finishesBefore.add(time[start[train + 1] - 1]);
  }

  private void setCost(int train, int finish) {
    long now = events.cost(train, finish);
    totalCost += now - cost[train];
    cost[train] = now;
  }

  private boolean deadEnd(int link, int end) {
    deadLink = link;
    deadLinkEnd = end;
    return false;
  }

  private static int[] filled(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }
}
