package org.marey.solver.events;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The earliest times of all events under each train's own limits and a stack of arcs between
 * trains, kept as longest paths. Each time remembers the arcs that it rests on.
 */
public final class EventGraph extends TimeGraph implements Arcs {
  private static final int NONE = -1;
  private static final int TAIL = 0;
  private static final int HEAD = 1;
  private static final int LENGTH = 2;
  private static final int NEXT = 3;
  private static final int LABEL = 4;
  private static final int USES = 5;
  private static final int ARC_SIZE = 6;
  private static final int STEP_SIZE = 3;

  /**
   * A path can be as long as the day. So it is searched for a cycle only so far back, unless its
   * last arc has often raised a time, or the time is later than any without a cycle.
   */
  private static final int SHORT_CYCLE = 32;

  private static final int SUSPECT_USES = 8;
  private static final int LATEST = Integer.MAX_VALUE / 2;

  private final Events events;
  private final int[] start;
  private final int[] time;
  private final int[] firstArc;
  private int[] arcs = new int[64 * ARC_SIZE];
  private int arcTop;
  private int settledArcs;

  /** Per event, the last step of its longest path: an arc, the step before, and the tail's time. */
  private final int[] path;

  private int[] steps = new int[128 * STEP_SIZE];
  private int stepTop;
  private int settledSteps;

  /** A train's times and paths are saved whole when it first moves after a mark. */
  private int[] saved = new int[1024];

  private int savedTop;
  private int savedMark;

  /** Per train, where it was saved last. Each saving ends with the place of the one before. */
  private final int[] savedAt;

  private LeastTimes leastTimes;
  private final Ints marks = new Ints();

  /** One bit for each train that is to be swept. The words before {@code lowestDue} are empty. */
  private final long[] due;

  private int lowestDue;
  private int dueCount;
  private final int[] raisedFrom;
  private final int[] raisedTo;
  private int deadStep;
  private int deadStepEnd;

  /** Starts with every event at its floor. */
  public EventGraph(Events events) {
    super(events.trains());
    this.events = events;
    start = events.start;
    time = events.floor.clone();
    firstArc = filled(events.count());
    path = filled(events.count());
    due = new long[events.trains() / Long.SIZE + 1];
    raisedFrom = filled(events.trains());
    raisedTo = filled(events.trains());
    savedAt = filled(events.trains());
  }

  /** The live array of times, by event. Only a train without arcs may be written, and put back. */
  public int[] times() {
    return time;
  }

  @Override
  public void mark() {
    marks.add(arcTop);
    marks.add(savedMark);
    savedMark = savedTop;
    marks.add(stepTop);
    super.mark();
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
    arcs[arcTop + USES] = 0;
    firstArc[tail] = arcTop;
    arcTop += ARC_SIZE;
  }

  /** Adds an arc that is {@link #GIVEN}. */
  @Override
  public void add(int tail, int head, int length) {
    addArc(tail, head, length, GIVEN);
  }

  @Override
  public boolean propagate(long enough) {
    settledSteps = stepTop;
    boolean alive = true;
    for (int arc = settledArcs; arc < arcTop && alive; arc += ARC_SIZE) {
      alive = relax(arc, arcs[arc + TAIL]);
    }
    // Delay mostly passes to later trains, so the lowest first sweeps most trains only once.
    for (; dueCount > 0; dueCount--) {
      while (due[lowestDue] == 0) {
        lowestDue++;
      }
      int train = lowestDue * Long.SIZE + Long.numberOfTrailingZeros(due[lowestDue]);
      due[lowestDue] &= due[lowestDue] - 1;
      int from = raisedFrom[train];
      raisedFrom[train] = NONE;
      alive = alive && (totalCost() >= enough || sweep(train, from, raisedTo[train]));
    }
    settledArcs = arcTop;
    return alive;
  }

  @Override
  public void undo() {
    for (int index = 0, moved = movedCount(); index < moved; index++) {
      int train = movedTrain(index);
      int size = start[train + 1] - start[train];
      savedAt[train] = saved[--savedTop];
      savedTop -= 2 * size;
      System.arraycopy(saved, savedTop, time, start[train], size);
      System.arraycopy(saved, savedTop + size, path, start[train], size);
    }
    super.undo();
    stepTop = marks.pop();
    savedMark = marks.pop();
    for (int kept = marks.pop(); arcTop > kept; ) {
      arcTop -= ARC_SIZE;
      firstArc[arcs[arcTop + TAIL]] = arcs[arcTop + NEXT];
    }
    settledArcs = arcTop;
  }

  @Override
  public void explainCost(int train, IntConsumer labels) {
    for (int index = events.weightedStart[train];
        index < events.weightedStart[train + 1];
        index++) {
      explain(path[events.weighted[index]], NONE, labels);
    }
  }

  @Override
  public void explainDeadEnd(IntConsumer labels) {
    explain(deadStep, deadStepEnd, labels);
  }

  @Override
  public LeastTimes leastTimes() {
    if (leastTimes == null) {
      leastTimes = new LeastTimes(this, events);
    }
    return leastTimes;
  }

  int timeAtMark(int event) {
    int train = events.trainOf[event];
    return savedAt[train] < savedMark ? time[event] : saved[savedAt[train] + event - start[train]];
  }

  /** See {@link LeastTimes#traceToMark}. All along the path, as much time is to spare. */
  void traceToMark(int event, int least, Grounds grounds) {
    int spare = time[event] - least;
    int cause = event;
    int needed = least;
    for (int step = path[event]; timeAtMark(cause) < needed; step = steps[step + 1]) {
      int arc = steps[step];
      if (arcs[arc + LABEL] != GIVEN) {
        grounds.accept(arcs[arc + LABEL]);
      }
      cause = arcs[arc + TAIL];
      needed = steps[step + 2] - spare;
      work += 2;
    }
    if (needed > events.floor[cause]) {
      grounds.notBefore(cause, needed);
    }
  }

  private void explain(int from, int end, IntConsumer labels) {
    for (int step = from; step != end; step = steps[step + 1]) {
      int label = arcs[steps[step] + LABEL];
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
    if (to >= events.weighted[events.weightedStart[train]]) {
      setCost(train, events.cost(train, time));
    }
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
      int uses = ++arcs[arc + USES];
      boolean suspect = uses >= SUSPECT_USES && (uses & uses - 1) == 0 || raised > LATEST;
      int left = suspect ? Integer.MAX_VALUE : SHORT_CYCLE;
      for (int step = path[tail]; step >= settledSteps && left-- > 0; step = steps[step + 1]) {
        if (steps[step] == arc) {
          return deadEnd(path[tail], steps[step + 1]);
        }
      }
    }
    enqueue(events.trainOf[head], head);
    if (stepTop == steps.length) {
      steps = Arrays.copyOf(steps, 2 * stepTop);
    }
    steps[stepTop] = arc;
    steps[stepTop + 1] = path[tail];
    time[head] = raised;
    path[head] = stepTop;
    steps[stepTop + 2] = raised - arcs[arc + LENGTH];
    stepTop += STEP_SIZE;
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
    int word = train >> 6;
    due[word] |= 1L << train;
    lowestDue = dueCount++ == 0 || word < lowestDue ? word : lowestDue;
    if (!hasMoved(train)) {
      save(train);
    }
  }

  private void save(int train) {
    int size = start[train + 1] - start[train];
    if (savedTop + 2 * size >= saved.length) {
      saved = Arrays.copyOf(saved, 2 * (savedTop + size + 1));
    }
    System.arraycopy(time, start[train], saved, savedTop, size);
    System.arraycopy(path, start[train], saved, savedTop + size, size);
    saved[savedTop + 2 * size] = savedAt[train];
    savedAt[train] = savedTop;
    savedTop += 2 * size + 1;
    noteMove(train);
  }

  private boolean deadEnd(int step, int end) {
    deadStep = step;
    deadStepEnd = end;
    return false;
  }

  private static int[] filled(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }
}
