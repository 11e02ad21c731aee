package org.marey.solver.choices;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.marey.base.Limits;
import org.marey.base.sets.DisjointSets;
import org.marey.solver.events.Events;
import org.marey.solver.events.Precedences;
import org.marey.solver.events.Resource;
import org.marey.solver.events.Resources;
import org.marey.solver.events.Use;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.Schedule;

/**
 * For each event, a range of times that holds the start and some optimum. docs/method.md has the
 * proof. Immutable.
 */
public final class TimeWindows {
  private final Resources resources;
  private final Events events;
  private final Network network;
  private final int[] earliest;
  private final int[] latest;
  private final int[] tiedTo;
  private final int longestRelease;
  private final List<Integer> byEarliestTime;

  /** The start is valid and tidy, or null. */
  public TimeWindows(Resources resources, Schedule start) {
    this.resources = resources;
    events = resources.events();
    network = events.network();
    longestRelease = resources.longestRelease();
    tiedTo = ties(events);
    earliest = new int[events.count()];
    Arrays.setAll(earliest, events::floor);
    limitFirstDwells();
    byEarliestTime =
        IntStream.range(0, events.trains())
            .boxed()
            .sorted(Comparator.comparingInt(train -> earliest[events.first(train)]))
            .toList();
    Precedences given = new Precedences(events.count());
    events.links().addAllTo(given);
    for (int train = 0; train < events.trains(); train++) {
      events.addGaps(train, given);
    }
    int horizon = start == null ? horizon(given) : Limits.TIMETABLE_TIME;
    latest = new int[events.count()];
    Arrays.setAll(latest, event -> Math.min(horizon, events.ceiling(event)));
    if (start != null) {
      limitDelays(events.times(start));
    }
    Arrays.setAll(latest, event -> -latest[event]);
    given.reversed().raise(latest);
    Arrays.setAll(latest, event -> -latest[event]);
  }

  /** What the trains compete for. */
  public Resources resources() {
    return resources;
  }

  /** Whose windows these are. */
  public Events events() {
    return events;
  }

  /** In seconds from midnight. */
  public int earliest(int event) {
    return earliest[event];
  }

  /** Before the earliest only where there is no timetable. */
  public int latest(int event) {
    return latest[event];
  }

  /** Whether some train has no times or no track even without the others' conflicts. */
  public boolean isEmpty() {
    return !events.isFeasible()
        || !resources.pools().isFeasible()
        || IntStream.range(0, latest.length).anyMatch(event -> latest[event] < earliest[event]);
  }

  /** The trains, by their first events. */
  public List<Integer> byEarliestTime() {
    return byEarliestTime;
  }

  /** Whether one train has released all that it uses before the other can start. */
  public boolean isOverBefore(int train, int later) {
    return latest[events.last(train)] + longestRelease <= earliest[events.first(later)];
  }

  /** The first of the events that exact links keep at a fixed distance from this one. */
  int tiedTo(int event) {
    return tiedTo[event];
  }

  /** An exact link is an arc that is followed by its mirror image. */
  private static int[] ties(Events events) {
    DisjointSets tied = new DisjointSets(events.count());
    Precedences links = events.links();
    for (int arc = 1; arc < links.size(); arc++) {
      if (links.tail(arc) == links.head(arc - 1)
          && links.head(arc) == links.tail(arc - 1)
          && links.length(arc) == -links.length(arc - 1)) {
        tied.join(links.tail(arc), links.head(arc));
      }
    }
    return IntStream.range(0, events.count()).map(tied::lowest).toArray();
  }

  /** Each other arrival keeps a first arrival without a link out of less than two headways. */
  private void limitFirstDwells() {
    BitSet linked = new BitSet();
    for (int arc = 0; arc < events.links().size(); arc++) {
      linked.set(events.links().tail(arc));
      linked.set(events.links().head(arc));
    }
    int[] arrivals = new int[network.stations().size()];
    for (int arrival = 0; arrival < events.count(); arrival += 2) {
      arrivals[events.stationOf(arrival)]++;
    }
    for (int train = 0; train < events.trains(); train++) {
      int first = events.first(train);
      int station = events.stationOf(first);
      int others = (network.corridor().isPresent() ? events.trains() : arrivals[station]) - 1;
      long dwell =
          Math.max(events.minGap(first), events.stopLoss(first))
              + 2L * network.station(station).headway() * others;
      if (!linked.get(first)) {
        earliest[first] = (int) Math.max(earliest[first], earliest[first + 1] - dwell);
      }
    }
  }

  /** No train of a group that meets no other costs more than the whole group in the start. */
  private void limitDelays(int[] start) {
    long[] tiedWeight = new long[events.count()];
    for (int event = 0; event < tiedWeight.length; event++) {
      tiedWeight[tiedTo[event]] += events.weight(event);
    }
    int[] lastPartner = lastPartners();
    int groupBegins = 0;
    int linkedUpTo = 0;
    long groupCost = 0;
    long lastFinishAlone = 0;
    for (int place = 0; place < byEarliestTime.size(); place++) {
      int train = byEarliestTime.get(place);
      groupCost += events.cost(train, start);
      linkedUpTo = Math.max(linkedUpTo, lastPartner[train]);
      lastFinishAlone = Math.max(lastFinishAlone, earliest[events.last(train)]);
      if (place + 1 == byEarliestTime.size()
          || linkedUpTo <= place
              && lastFinishAlone + groupCost + longestRelease
                  <= earliest[events.first(byEarliestTime.get(place + 1))]) {
        for (int member : byEarliestTime.subList(groupBegins, place + 1)) {
          for (int event = events.first(member); event <= events.last(member); event++) {
            if (events.weight(event) > 0) {
              long limit = earliest[event] + groupCost / tiedWeight[tiedTo[event]];
              latest[event] = (int) Math.min(latest[event], limit);
            }
          }
        }
        groupBegins = place + 1;
        groupCost = 0;
      }
    }
  }

  /** By train, the last place in {@link #byEarliestTime} of a train that it is linked with. */
  private int[] lastPartners() {
    int[] placeOf = new int[events.trains()];
    for (int place = 0; place < placeOf.length; place++) {
      placeOf[byEarliestTime.get(place)] = place;
    }
    int[] last = new int[placeOf.length];
    for (Link link : network.links()) {
      last[link.train()] = Math.max(last[link.train()], placeOf[link.toTrain()]);
      last[link.toTrain()] = Math.max(last[link.toTrain()], placeOf[link.train()]);
    }
    return last;
  }

  /**
   * The longest that a chain of events, each waiting for the one before, can be. It counts event by
   * event, and so gives smaller big Ms than {@link Events#horizon}.
   */
  private int horizon(Precedences given) {
    int[] wait = new int[events.count()];
    Arrays.setAll(wait, event -> network.station(events.stationOf(event)).headway());
    for (int arc = 0; arc < given.size(); arc++) {
      wait[given.head(arc)] = Math.max(wait[given.head(arc)], given.length(arc));
    }
    int[] release = new int[resources.count()];
    for (int train = 0; train < events.trains(); train++) {
      for (Use use : resources.uses(train)) {
        // Those in a queue wait only for the headways at its ends.
        if (resources.resource(use.resource()).sharing() != Resource.Sharing.QUEUE) {
          release[use.resource()] = Math.max(release[use.resource()], use.release());
        }
      }
    }
    long lastRequest = 0;
    long chain = 0;
    for (int train = 0; train < events.trains(); train++) {
      for (Use use : resources.uses(train)) {
        int enter = events.first(train) + use.enter();
        wait[enter] = Math.max(wait[enter], release[use.resource()]);
      }
      int arrival = events.first(train);
      for (NetworkCall call : network.train(train).calls()) {
        lastRequest = Math.max(lastRequest, call.limits().earliestDeparture());
        chain += (long) wait[arrival] + Math.max(wait[arrival + 1], events.stopLoss(arrival));
        arrival += 2;
      }
    }
    return (int) Math.min(Limits.TIMETABLE_TIME, lastRequest + chain);
  }
}
