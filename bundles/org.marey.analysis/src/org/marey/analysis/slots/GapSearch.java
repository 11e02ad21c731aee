package org.marey.analysis.slots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.analysis.Solution;
import org.marey.analysis.TimeTransfer;
import org.marey.base.Clock;
import org.marey.solver.Status;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * Finds slots that move nobody. Each gap between two trains that leave the first station has a best
 * slot. That cuts its gap in two, which are searched with it in place, so a gap yields as many
 * slots as can be taken from it one after another.
 */
final class GapSearch {
  /**
   * The best slot from one time to another, both included.
   *
   * @param taken the slots of the same gap that it leaves room for
   */
  private record Offer(Slot slot, int from, int to, List<Journey> taken) {}

  private final SlotRequest request;
  private final Inquiry inquiry;
  private final Schedule timetable;
  private final boolean keepsTracks;

  /** Among equal slots, those of different gaps come first. */
  private final PriorityQueue<Offer> offers =
      new PriorityQueue<>(
          Comparator.comparingLong((Offer offer) -> offer.slot().addedDelay())
              .thenComparingInt(offer -> offer.taken().size())
              .thenComparingInt(offer -> offer.slot().journey().start()));

  private boolean proven = true;

  GapSearch(SlotRequest request, Schedule timetable, boolean keepsTracks, Inquiry inquiry) {
    this.request = request;
    this.timetable = timetable;
    this.keepsTracks = keepsTracks;
    this.inquiry = inquiry;
  }

  /** The best first, and one more than was asked for if there is one. */
  List<Slot> find() {
    int from = request.window().from();
    int end = request.window().to();
    for (int other : Slot.departures(timetable, request.extra()).subMap(from, end + 1).keySet()) {
      search(from, other - 1, List.of());
      from = other + 1;
    }
    search(from, end, List.of());
    List<Slot> slots = new ArrayList<>();
    while (!offers.isEmpty()) {
      Offer best = offers.remove();
      slots.add(best.slot());
      if (slots.size() > request.most()) {
        break;
      }
      List<Journey> taken = new ArrayList<>(best.taken());
      taken.add(best.slot().journey());
      search(best.from(), best.slot().journey().start() - 1, taken);
      search(best.slot().journey().start() + 1, best.to(), taken);
    }
    return slots;
  }

  boolean isProven() {
    return proven;
  }

  /** With free dispatch a later request only takes timetables away, so a solve settles several. */
  private void search(int from, int to, List<Journey> taken) {
    if (from > to) {
      return;
    }
    Period window = request.window();
    inquiry.report(
        "Trying " + Clock.format(from),
        (double) (from - window.from()) / (window.to() - window.from()));
    PinnedTimetable pinned = new PinnedTimetable(request, with(taken), keepsTracks);
    Network near = pinned.near(from, to);
    boolean fixed = timetable.network().fixedDispatch();
    Slot best = null;
    // Under a fixed dispatch, only an earlier request may put the train into this gap.
    long time = fixed ? window.from() : requestFor(from);
    while (time <= to && (best == null || best.addedDelay() > 0)) {
      if (inquiry.isOver()) {
        proven = false;
        break;
      }
      Solution solved =
          pinned
              .with(near, (int) time, from, to)
              .map(network -> inquiry.solve(network, List.of(), 4))
              .orElse(new Solution(Status.INFEASIBLE, null, 0));
      proven &= solved.isSettled();
      long steps = 1;
      if (solved.schedule() != null) {
        int leaves = solved.schedule().departureOfCall(near.trains().size(), 0);
        time = fixed ? time : requestFor(leaves);
        Slot slot = slot(solved.schedule(), (int) time);
        best = best == null || slot.addedDelay() < best.addedDelay() ? slot : best;
        // A request one step later spares the new train at most that step.
        steps +=
            fixed || !solved.isSettled()
                ? 0
                : (slot.addedDelay() - best.addedDelay()) / (request.step() * weight());
      } else if (solved.isSettled() && !fixed) {
        break;
      }
      time += steps * request.step();
    }
    if (best != null) {
      offers.add(new Offer(best, from, to, taken));
    }
  }

  private long weight() {
    return IntStream.rangeClosed(0, request.extra().lastCall())
        .mapToLong(request.extra()::weightOf)
        .sum();
  }

  private int requestFor(int departure) {
    return departure - (departure - request.window().from()) % request.step();
  }

  /** The timetable with a train in each of these slots. */
  private Schedule with(List<Journey> taken) {
    List<NetworkTrain> trains = new ArrayList<>(timetable.network().trains());
    int first = trains.size();
    for (Journey slot : taken) {
      // No plan has a line break in a name.
      trains.add(ExtraRun.like(request.extra(), "\n" + trains.size()).withCalls(requested(slot)));
    }
    Schedule.Builder times =
        TimeTransfer.onto(
            timetable.network().withTrains(trains, timetable.network().links()), timetable)
            .toBuilder();
    for (int place = 0; place < taken.size(); place++) {
      Journey slot = taken.get(place);
      for (int call = 0; call <= slot.train().lastCall(); call++) {
        times
            .timesOfCall(first + place, call, slot.arrival(call), slot.departure(call))
            .trackOfCall(first + place, call, slot.track(call));
      }
    }
    return times.build();
  }

  /** A slot's own calls may be numbered as in a corridor, so only their limits are of use. */
  private List<NetworkCall> requested(Journey slot) {
    return slot.calls()
        .mapToObj(call -> request.extra().call(call).withLimits(slot.train().call(call).limits()))
        .toList();
  }

  private Slot slot(Schedule solved, int requested) {
    Network joined =
        request.partOf(request.joining(timetable.network(), requested, request.window().to()));
    Schedule schedule =
        new PinnedTimetable(request, timetable, keepsTracks).withNewTrain(solved, joined);
    long added = schedule.delay() - timetable.delay();
    return new Slot(schedule, added, added, added, List.of());
  }
}
