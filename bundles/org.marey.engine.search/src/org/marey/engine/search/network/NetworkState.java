package org.marey.engine.search.network;

import java.util.List;
import org.marey.engine.search.tree.Choices;
import org.marey.engine.search.tree.Conflicts;
import org.marey.engine.search.tree.Contact;
import org.marey.engine.search.tree.Neighbourhood;
import org.marey.engine.search.tree.SearchState;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.solver.events.Encounter;
import org.marey.solver.events.EventGraph;
import org.marey.solver.events.Events;
import org.marey.solver.events.KeptOrders;
import org.marey.solver.events.Precedences;
import org.marey.solver.events.TimeGraph;
import org.marey.solver.snapshot.Network;

/** One thread's search on a network. */
final class NetworkState extends SearchState {
  private final NetworkModel model;
  private final Events events;
  private final EventGraph graph;
  private final NetworkChoices choices;
  private final NetworkConflicts conflicts;
  private final SuffixFit fit;
  private KeptOrders orders;

  NetworkState(NetworkModel model) {
    this.model = model;
    events = model.events();
    graph = new EventGraph(events);
    choices = new NetworkChoices(model, graph);
    conflicts = new NetworkConflicts(model, choices, graph.times());
    fit = new SuffixFit(model, conflicts, graph.times());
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
    Precedences links = events.links();
    for (int arc : model.linksBack(train)) {
      if (Math.min(links.tail(arc), links.head(arc)) >= events.first(first)) {
        graph.add(links.tail(arc), links.head(arc), links.length(arc));
      }
    }
    int twin =
        proving && model.isCorridor() ? model.shortcuts().twinAhead(train) : Network.NO_TRAIN;
    if (twin >= first) {
      Encounter encounter = model.encounter(twin, train);
      for (int block = 0; block < encounter.blocks(); block++) {
        encounter.addArcs(block, true, events.first(twin), events.first(train), graph);
      }
    }
    int before = events.dispatchedAfter(train);
    if (before >= first) {
      events.addDispatch(train, graph);
      if (events.network().areStrangers(before, train)) {
        Encounter encounter = model.encounter(before, train);
        int block = encounter.blockOfFirstSection();
        encounter.addArcs(block, true, events.first(before), events.first(train), graph);
      }
    }
  }

  @Override
  public void keep(Neighbourhood neighbourhood) {
    new KeptChoices(model, orders(), neighbourhood).addTo(graph);
  }

  @Override
  public List<Contact> contacts(SuffixTimetable timetable) {
    return new NetworkContacts(model, orders(), timetable).within(Conflicts.CLOSE);
  }

  @Override
  public SuffixTimetable fit(int first, int present, SuffixTimetable rest, long delay) {
    return fit.fit(first, present, rest, delay);
  }

  private KeptOrders orders() {
    if (orders == null) {
      orders = new KeptOrders(model.resources());
    }
    return orders;
  }
}
