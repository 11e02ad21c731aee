package org.marey.engine.search.routes;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.marey.engine.search.tree.Choices;
import org.marey.engine.search.tree.Conflicts;
import org.marey.engine.search.tree.TrainSpans;
import org.marey.solver.events.Ints;

/** The conflicts between the trains' best ways. */
final class RouteConflicts extends Conflicts {
  private final RouteModel model;
  private final Steps steps;
  private final Visits visits;
  private final TrainSpans spans;
  private final RouteGraph graph;
  private final RouteChoices choices;
  private final Ways ways;
  private final WayPicker picker;
  private final StationDealer dealer;
  private int first;
  private long work;

  RouteConflicts(RouteModel model, RouteGraph graph, RouteChoices choices, Ways ways) {
    this.model = model;
    this.graph = graph;
    this.choices = choices;
    this.ways = ways;
    steps = model.steps;
    visits = model.visits;
    spans = model.spans();
    picker = new WayPicker(model, graph, ways);
    dealer = new StationDealer(model, ways);
    for (int train = 0; train < model.trains(); train++) {
      picker.pick(train, model.trains());
    }
  }

  /** The trains before this one are left out of the search. */
  void startAt(int train) {
    first = train;
  }

  @Override
  public long work() {
    return work + picker.work() + dealer.stays.work();
  }

  @Override
  public void stopWhen(BooleanSupplier stop) {
    dealer.stays.stopWhen(stop);
  }

  @Override
  public void follow(int train) {
    if (steps.hasChoice[train]) {
      picker.pick(train, first);
    }
  }

  @Override
  public long start(int train) {
    return model.start(train, graph.time);
  }

  @Override
  public long finish(int train) {
    return Moments.second(graph.time[steps.last(train)]);
  }

  @Override
  public void find(int train, int from, int end, boolean[] moved, Ints questions) {
    int before = questions.size();
    if (model.costs.dependsOnWay[train]) {
      findDetour(train, questions);
    }
    int lowest = visits.start[from];
    int beyond = visits.start[Math.min(end, firstAfter(train))];
    for (int visit = visits.start[train]; visit < visits.start[train + 1]; visit++) {
      if (!ways.makes(visit) || visits.resource[visit] == Visits.ANY_TRACK) {
        continue;
      }
      long begin = ways.begin(visit);
      long over = ways.end(visit);
      int[] others = visits.onResource[visits.resource[visit]];
      int place = visits.place[visit];
      int low = place - 1;
      for (; low >= 0 && others[low] >= lowest; low--) {
        if (overlaps(others[low], begin, over) && !moved[visits.trainOf[others[low]]]) {
          add(question(others[low], visit), questions, before);
        }
      }
      int high = place + 1;
      for (; high < others.length && others[high] < beyond; high++) {
        if (overlaps(others[high], begin, over) && visits.trainOf[others[high]] != train) {
          add(question(visit, others[high]), questions, before);
        }
      }
      work += high - low;
    }
  }

  /**
   * Whether the train meets none of those from {@code from} to {@code end - 1}, which are lower.
   */
  boolean isClear(int train, int from, int end) {
    for (int visit = visits.start[train]; visit < visits.start[train + 1]; visit++) {
      if (ways.makes(visit) && visits.resource[visit] != Visits.ANY_TRACK) {
        int[] others = visits.onResource[visits.resource[visit]];
        for (int low = visits.place[visit] - 1;
            low >= 0 && others[low] >= visits.start[from];
            low--) {
          work++;
          if (others[low] < visits.start[end]
              && overlaps(others[low], ways.begin(visit), ways.end(visit))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  @Override
  public boolean isCaught(int train, int later) {
    int beyond = visits.start[firstAfter(train)];
    for (int visit = visits.start[train];
        beyond > visits.start[later] && visit < visits.start[train + 1];
        visit++) {
      if (ways.makes(visit) && visits.resource[visit] != Visits.ANY_TRACK) {
        long near = Moments.after(ways.end(visit), CLOSE);
        int[] others = visits.onResource[visits.resource[visit]];
        for (int high = visits.place[visit] + 1;
            high < others.length && others[high] < beyond;
            high++) {
          work++;
          if (others[high] >= visits.start[later]
              && ways.makes(others[high])
              && ways.begin(others[high]) < near) {
            return true;
          }
        }
      }
    }
    return false;
  }

  @Override
  public void addPools(int train, BitSet pools) {
    for (int pool : model.stations.poolsOfTrain[train]) {
      pools.set(pool);
    }
  }

  @Override
  public BitSet uncountablePools() {
    return model.stations.uncountable;
  }

  @Override
  public TrackShortage ofTracks(int from, int end, BitSet pools) {
    if (haveTracks(from, end, pools)) {
      return null;
    }
    Ints separations = dealer.stays.separations();
    int[] clears = new int[separations.size() / 2];
    long[] waits = new long[clears.length];
    Ints premises = new Ints();
    for (int index = 0; index < clears.length; index++) {
      int visit = separations.get(2 * index);
      int other = separations.get(2 * index + 1);
      boolean uncertain = graph.certainBy[visit] == RouteGraph.OPEN;
      if (uncertain || graph.hasArc(visit, other)) {
        int question = uncertain ? choices.makes(visit) : ofEnd(visit);
        return new TrackShortage(new int[] {Choices.opposite(question)}, new int[0]);
      }
      if (graph.certainBy[visit] >= 0) {
        premises.add(graph.certainBy[visit]);
      }
      clears[index] = choices.clears(visit, other);
      waits[index] = ways.end(visit) - ways.begin(other);
    }
    return new TrackShortage(mildestFirst(clears, waits), premises.toArray());
  }

  /** Whether the tracks of those pools suffice for the trains in a range. */
  boolean haveTracks(int from, int end, BitSet pools) {
    for (int pool = pools.nextSetBit(0); pool >= 0; pool = pools.nextSetBit(pool + 1)) {
      if (!dealer.deal(pool, from, end)) {
        return false;
      }
    }
    return true;
  }

  /** In seconds, when the train has stopped mattering to any other. */
  long gone(int train) {
    return finish(train) + spans.longestRelease();
  }

  /** No train from the one returned on begins before this one is gone. */
  private int firstAfter(int train) {
    long gone = gone(train);
    int after = train + 1;
    while (spans.earliestFrom(after) < gone) {
      after++;
    }
    return after;
  }

  private boolean overlaps(int visit, long begin, long end) {
    return ways.makes(visit) && ways.begin(visit) < end && ways.end(visit) > begin;
  }

  private static void add(int question, Ints questions, int from) {
    for (int index = questions.size() - 1; index >= from; index--) {
      if (questions.get(index) == question) {
        return;
      }
    }
    questions.add(question);
  }

  private int question(int lower, int higher) {
    if (graph.hasArc(lower, higher)) {
      return ofEnd(lower);
    }
    if (graph.hasArc(higher, lower)) {
      return ofEnd(higher);
    }
    if (visits.isMandatory(lower) && visits.isMandatory(higher)) {
      return choices.leads(lower, higher);
    }
    if (graph.certainBy[lower] != RouteGraph.OPEN) {
      return choices.precedes(lower, higher);
    }
    return graph.certainBy[higher] != RouteGraph.OPEN
        ? choices.precedes(higher, lower)
        : choices.makes(lower);
  }

  /** The visit's arcs count on a way that leaves it sooner than the one shown. Is that taken? */
  private int ofEnd(int visit) {
    long end = graph.end(visit);
    int index = 0;
    int[] exits = visits.exits[visit];
    while (graph.closedBy[exits[index]] != RouteGraph.OPEN
        || Moments.released(graph.over(exits[index]), visits.releases[visit][index]) > end) {
      index++;
    }
    return ofEdge(exits[index]);
  }

  /** The cheapest way may be slower than the times, which are those of the quickest. */
  private void findDetour(int train, Ints questions) {
    for (int step = steps.last(train);
        step > steps.start[train];
        step = steps.tail[ways.edgeInto[step]]) {
      if (graph.ready(ways.edgeInto[step]) > graph.time[step]) {
        for (int edge : steps.edgesIn[step]) {
          if (graph.closedBy[edge] == RouteGraph.OPEN && graph.ready(edge) <= graph.time[step]) {
            questions.add(ofEdge(edge));
            return;
          }
        }
      }
    }
  }

  /** A question on a step that tells the way shown from any that takes this other open edge. */
  private int ofEdge(int edge) {
    int step = steps.tail[edge];
    if (ways.takes(step) && !ways.takes(steps.head[edge])) {
      step = steps.head[edge];
    } else if (ways.takes(step)) {
      do {
        step++;
      } while (!ways.takes(step));
    }
    return choices.takes(step);
  }
}
