package org.marey.engine.search.routes;

import java.util.BitSet;
import java.util.List;
import org.marey.engine.search.tree.Choices;
import org.marey.engine.search.tree.Conflicts;
import org.marey.engine.search.tree.Contact;
import org.marey.engine.search.tree.Neighbourhood;
import org.marey.engine.search.tree.SearchState;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.solver.events.TimeGraph;

/** One thread's search where trains choose their routes. */
final class RouteState extends SearchState {
  private final RouteModel model;
  private final Steps steps;
  private final RouteGraph graph;
  private final RouteChoices choices;
  private final Ways ways;
  private final RouteConflicts conflicts;
  private final BitSet pools = new BitSet();
  private KeptWays kept;

  RouteState(RouteModel model) {
    this.model = model;
    steps = model.steps;
    graph = new RouteGraph(model);
    choices = new RouteChoices(model, graph);
    ways = new Ways(model, graph.time, graph.trail);
    conflicts = new RouteConflicts(model, graph, choices, ways);
  }

  @Override
  public TimeGraph graph() {
    return graph;
  }

  @Override
  public Choices choices() {
    return choices;
  }

  @Override
  public Conflicts conflicts() {
    return conflicts;
  }

  @Override
  public void join(int first, int train, boolean proving) {
    conflicts.startAt(first);
  }

  @Override
  public void keep(Neighbourhood neighbourhood) {
    kept().add(neighbourhood);
  }

  @Override
  public List<Contact> contacts(SuffixTimetable timetable) {
    return kept().contacts(timetable);
  }

  /** It borrows the times and ways of the trains that are not in the search. */
  @Override
  public SuffixTimetable fit(int first, int present, SuffixTimetable rest, long delay) {
    int end = rest.first();
    long horizon = Long.MIN_VALUE;
    pools.clear();
    for (int train = present; train < end; train++) {
      horizon = Math.max(horizon, conflicts.gone(train));
      conflicts.addPools(train, pools);
    }
    int mark = graph.trail.size();
    int loaded = end;
    boolean fits = true;
    SuffixTimetable part = rest;
    for (; fits && model.spans().earliestFrom(loaded) < horizon; loaded++) {
      part = load(loaded, part);
      fits = conflicts.isClear(loaded, present, end);
    }
    fits = fits && conflicts.haveTracks(Math.min(present, loaded), loaded, pools);
    if (fits && end < model.trains()) {
      for (int train = first; train < present && train < end; train++) {
        conflicts.addPools(train, pools);
      }
      pools.and(conflicts.uncountablePools());
      for (; !pools.isEmpty() && loaded < model.trains(); loaded++) {
        part = load(loaded, part);
      }
      fits = conflicts.haveTracks(first, loaded, pools);
    }
    graph.trail.undo(mark);
    int from = steps.start[end];
    System.arraycopy(steps.floor, from, graph.time, from, steps.start[loaded] - from);
    return fits ? new SuffixTimetable(first, end, slots(first, end), rest, delay) : null;
  }

  private KeptWays kept() {
    if (kept == null) {
      kept = new KeptWays(model, graph);
    }
    return kept;
  }

  private SuffixTimetable load(int train, SuffixTimetable from) {
    SuffixTimetable part = from;
    while (train >= part.end()) {
      part = part.rest();
    }
    for (int step = steps.start[train]; step <= steps.last(train); step++) {
      graph.time[step] = RouteModel.moment(part.times(), step - steps.start[part.first()]);
    }
    if (steps.hasChoice[train]) {
      ways.followTimes(train);
    }
    return part;
  }

  private int[] slots(int first, int end) {
    int[] slots = new int[model.firstSlot(end) - model.firstSlot(first)];
    for (int step = steps.start[first]; step < steps.start[end]; step++) {
      RouteModel.setMoment(
          slots, step - steps.start[first], ways.takes(step) ? graph.time[step] : -1);
    }
    return slots;
  }
}
