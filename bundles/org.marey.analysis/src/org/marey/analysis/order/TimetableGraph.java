package org.marey.analysis.order;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.marey.solver.check.Violation;
import org.marey.solver.events.Arcs;
import org.marey.solver.events.Events;
import org.marey.solver.events.KeptOrders;
import org.marey.solver.events.Resource;
import org.marey.solver.events.Resources;
import org.marey.solver.events.TrackPool;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.Schedule;

/**
 * Says what each event of a timetable waits for, and by which rule, while all trains keep their
 * orders. The events are numbered as in {@link Events}.
 */
public final class TimetableGraph {
  /**
   * An event comes at least so many seconds after one of another train.
   *
   * @param maximum whether it stands for the maximum of a link, which holds back the earlier train
   */
  public record Gap(int earlier, int seconds, Violation.Kind rule, boolean maximum) {}

  private final Events events;
  private final int[] times;
  private final List<List<Gap>> gaps = new ArrayList<>();

  /** Reads the orders from the times, which may have conflicts. */
  public TimetableGraph(Schedule schedule) {
    events = Events.of(schedule);
    times = events.times(schedule);
    for (int event = 0; event < times.length; event++) {
      gaps.add(new ArrayList<>(2));
    }
    Resources resources = new Resources(events);
    KeptOrders orders = new KeptOrders(resources, true);
    BitSet nobody = new BitSet();
    // Tracks come first, so that they count as the cause where a headway asks for the same time.
    for (TrackPool pool : resources.pools().withChoice()) {
      orders.addTracksOf(schedule, pool, times, because(Violation.Kind.CAPACITY));
    }
    for (int resource = 0; resource < resources.count(); resource++) {
      orders.addOrder(resource, times, nobody, because(rule(resources.resource(resource))));
    }
    for (Link link : schedule.network().links()) {
      events.addLink(
          link,
          (tail, head, length) -> {
            boolean handOver = link.kind() == Link.Kind.TURN && isFirst(tail);
            boolean backwards =
                train(tail) != link.train() && !handOver
                    || link.train() == link.toTrain() && isDeparture(tail);
            gaps.get(head).add(new Gap(tail, length, rule(link), backwards));
          });
    }
  }

  /** Of all events. */
  public int count() {
    return times.length;
  }

  /** The event of a train's departure from one of its calls. Its arrival is the one before. */
  public int departure(int train, int call) {
    return events.departureOfCall(train, call);
  }

  /** The index of the event's call in its train. */
  public int call(int event) {
    return events.callOf(event);
  }

  /** The limits at the event's call. */
  public NetworkCall limits(int event) {
    return events.network().train(train(event)).call(call(event));
  }

  /** The event at which the train clears its last station. */
  public int last(int train) {
    return events.last(train);
  }

  /** Otherwise it is an arrival. */
  public boolean isDeparture(int event) {
    return event % 2 == 1;
  }

  /** Whether its train has no event before it. */
  public boolean isFirst(int event) {
    return event == events.first(train(event));
  }

  /** Whose it is. */
  public int train(int event) {
    return events.trainOf(event);
  }

  /** How many times its lateness counts in the delay. */
  public int weight(int event) {
    return events.weight(event);
  }

  /** Where it is. */
  public int station(int event) {
    return events.stationOf(event);
  }

  /** When the timetable has it. */
  public int time(int event) {
    return times[event];
  }

  /** The least running time or dwell that leads to an event which is not its train's first. */
  public int leastStep(int event) {
    Call limits = limits(event).limits();
    return isDeparture(event) ? limits.minDwell() : limits.minRun();
  }

  /** What other trains ask of it. */
  public List<Gap> gaps(int event) {
    return gaps.get(event);
  }

  /** The timetable with each event later by so many seconds, and without tracks. */
  public Schedule delayedBy(int[] late) {
    int[] delayed = times.clone();
    for (int event = 0; event < delayed.length; event++) {
      delayed[event] += late[event];
    }
    return events.schedule(delayed).build();
  }

  private Arcs because(Violation.Kind rule) {
    return (tail, head, length) -> gaps.get(head).add(new Gap(tail, length, rule, false));
  }

  private static Violation.Kind rule(Resource resource) {
    return switch (resource.kind()) {
      case ARRIVALS -> Violation.Kind.ARRIVAL_HEADWAY;
      case DEPARTURES, STATION_QUEUE -> Violation.Kind.DEPARTURE_HEADWAY;
      case OPEN_LINE -> Violation.Kind.OPEN_LINE;
      case BLOCK -> Violation.Kind.BLOCK;
      case SINGLE_TRACK -> Violation.Kind.SINGLE_TRACK;
      case TRACK -> Violation.Kind.CAPACITY;
      case FLAT_CROSSING -> Violation.Kind.FLAT_CROSSING;
    };
  }

  private static Violation.Kind rule(Link link) {
    return switch (link.kind()) {
      case TURN -> Violation.Kind.TURN;
      case CONNECTION -> Violation.Kind.CONNECTION;
      case INTERVAL -> Violation.Kind.INTERVAL;
    };
  }
}
