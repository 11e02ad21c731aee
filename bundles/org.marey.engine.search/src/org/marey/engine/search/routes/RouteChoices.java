package org.marey.engine.search.routes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.marey.engine.search.tree.Choices;
import org.marey.solver.events.Ints;

/** The questions where trains choose their routes. Each is about one or two visits, or a step. */
final class RouteChoices extends Choices {
  private static final int FIELD = 28;
  private static final int MASK = (1 << FIELD) - 1;

  private static final int MAKES = 0;
  private static final int TAKES = 1;
  private static final int LEADS = 2;
  private static final int PRECEDES = 3;
  private static final int CLEARS = 4;

  /** Odd, so that it maps pairs one to one, to keys whose hash codes differ. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final Steps steps;
  private final Visits visits;
  private final RouteGraph graph;

  /** For two mandatory visits, the pairs of their block, its first pair in front. */
  private final Map<Long, int[]> blocks = new HashMap<>();

  RouteChoices(RouteModel model, RouteGraph graph) {
    steps = model.steps;
    visits = model.visits;
    this.graph = graph;
  }

  /** That the train makes the visit, rather than keeps off the resource there. */
  int makes(int visit) {
    return byKey(key(MAKES, visit, visit));
  }

  /** That the train takes the step. */
  int takes(int step) {
    return byKey(key(TAKES, step, step));
  }

  /** That of two mandatory visits, the lower leads, as do all that cannot have another order. */
  int leads(int lower, int higher) {
    int[] block = block(lower, higher);
    return byKey(key(LEADS, block[0], block[1]));
  }

  /**
   * That if both visits are made, the first is over when the second begins; or else both are made,
   * the other way round. The first must be certain.
   */
  int precedes(int visit, int other) {
    return byKey(key(PRECEDES, visit, other));
  }

  /** That the one certain visit is over when the other begins. The answer no says nothing more. */
  int clears(int visit, int other) {
    return byKey(key(CLEARS, visit, other));
  }

  @Override
  public void make(int choice) {
    long key = key(choice);
    int one = field(key, 1);
    int other = field(key, 0);
    boolean yes = isYes(choice);
    switch (field(key, 2)) {
      case MAKES -> {
        if (yes) {
          graph.makeCertain(one, choice);
        } else {
          avoid(visits.entries[one], choice);
        }
      }
      case TAKES -> {
        if (yes) {
          close(steps.bypasses(new int[] {one}), choice);
        } else {
          close(steps.edgesIn[one], choice);
        }
      }
      case LEADS -> {
        int[] block = block(one, other);
        for (int pair = 0; pair < block.length; pair += 2) {
          graph.addArc(block[yes ? pair : pair + 1], block[yes ? pair + 1 : pair], choice);
        }
      }
      default -> {
        if (yes) {
          graph.addArc(one, other, choice);
        } else if (field(key, 2) == PRECEDES) {
          graph.makeCertain(other, choice);
          graph.addArc(other, one, choice);
        }
      }
    }
    // The answer may change which question a conflict raises even if no time changes.
    graph.touch(firstTrain(choice));
  }

  @Override
  public long second(int question) {
    long key = key(question);
    int one = field(key, 1);
    int other = field(key, 0);
    return Moments.second(
        field(key, 2) == TAKES
            ? graph.time[one]
            : Math.min(graph.time[visits.entries[one][0]], graph.time[visits.entries[other][0]]));
  }

  @Override
  protected int trainOf(long key, int which) {
    return (field(key, 2) == TAKES ? steps.trainOf : visits.trainOf)[field(key, which)];
  }

  private void avoid(int[] entries, int label) {
    for (int step : entries) {
      close(steps.edgesIn[step], label);
    }
  }

  private void close(int[] edges, int label) {
    for (int edge : edges) {
      graph.close(edge, label);
    }
  }

  /**
   * If two visits of one train touch, and so do two of another on the same two resources, then to
   * lead on one resource and follow on the other is a deadlock.
   */
  private int[] block(int lower, int higher) {
    int[] known = blocks.get(pair(lower, higher) * SPREAD);
    if (known != null) {
      return known;
    }
    TreeSet<Long> pairs = new TreeSet<>(List.of(pair(lower, higher)));
    Deque<Long> pending = new ArrayDeque<>(pairs);
    while (!pending.isEmpty()) {
      long pair = pending.pop();
      int[] theirs = touching((int) pair);
      for (int own : touching((int) (pair >> Integer.SIZE))) {
        for (int their : theirs) {
          if (visits.resource[own] == visits.resource[their] && pairs.add(pair(own, their))) {
            pending.push(pair(own, their));
          }
        }
      }
    }
    int[] block = new int[2 * pairs.size()];
    int place = 0;
    for (long pair : pairs) {
      block[place++] = (int) (pair >> Integer.SIZE);
      block[place++] = (int) pair;
      blocks.put(pair * SPREAD, block);
    }
    return block;
  }

  private int[] touching(int visit) {
    Ints found = new Ints();
    for (int step : visits.entries[visit]) {
      addTouching(visit, visits.heldAt[step], found);
      addTouching(visit, visits.endedAt[step], found);
    }
    for (int step : visits.members[visit]) {
      addTouching(visit, visits.enteredAt[step], found);
      addTouching(visit, visits.endedAt[step], found);
    }
    for (int edge : visits.exits[visit]) {
      addTouching(visit, visits.enteredAt[steps.head[edge]], found);
    }
    return found.toArray();
  }

  private void addTouching(int visit, int[] candidates, Ints found) {
    for (int other : candidates) {
      if (visits.resource[other] != Visits.ANY_TRACK
          && visits.isMandatory(other)
          && visits.touch(visit, other)) {
        found.add(other);
      }
    }
  }

  private static long pair(int one, int other) {
    return (long) one << Integer.SIZE | other;
  }

  private static long key(int kind, int one, int other) {
    return (((long) kind << FIELD | one) << FIELD | other) << 1;
  }

  private static int field(long key, int fromRight) {
    return (int) (key >>> fromRight * FIELD + 1) & MASK;
  }
}
