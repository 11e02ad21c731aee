package org.marey.analysis.slots;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Journey;
import org.marey.analysis.Solution;
import org.marey.analysis.TimeTransfer;
import org.marey.analysis.answer.TrainKey;
import org.marey.base.Clock;
import org.marey.solver.Status;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * Finds slots for which other trains may move. It solves once for each time at which the new train
 * could be requested, and keeps the best slot behind each other train. With free dispatch a later
 * request only takes timetables away, so each solve also settles some of the requests after it.
 *
 * <p>Once a solve of all trains does not end in its time, only those near the new train may move.
 * That proves nothing, but gives good slots soon.
 */
final class MovingSearch {

  /** The last of so many parts of the time is kept for moving only the trains nearby. */
  private static final int RESERVE_PARTS = 4;

  private static final Comparator<Slot> BEST_FIRST =
      Comparator.comparingLong(Slot::addedDelay).thenComparing(slot -> slot.journey().start());

  private final SlotRequest request;
  private final Inquiry inquiry;
  private final Schedule given;
  private final Network network;
  private final boolean keepsTracks;
  private final int end;
  private final Map<Optional<String>, Slot> byLeader = new HashMap<>();
  private Schedule base;
  private long baseBound;

  private Duration reserve;
  private boolean proven = true;
  private boolean skipped;

  MovingSearch(SlotRequest request, Schedule given, boolean keepsTracks, Inquiry inquiry) {
    this.request = request;
    this.inquiry = inquiry;
    this.given = given;
    network = given.network();
    this.keepsTracks = keepsTracks;
    end = request.window().to();
  }

  /** The best first. There may be more than were asked for. */
  List<Slot> find() {
    inquiry.report("Solving without the new train", 0);
    reserve = inquiry.timeLeft().dividedBy(RESERVE_PARTS);
    Solution without = inquiry.solve(network, List.of(given), 3);
    // Among equally good timetables, the given one moves nobody needlessly.
    base = without.schedule().delay() < given.delay() ? without.schedule() : given;
    baseBound = without.bound();
    proven = without.isSettled();
    int from = request.window().from();
    long time = from;
    while (time <= end && !inquiry.isOver()) {
      inquiry.report("Trying " + Clock.format(time), (double) (time - from) / (end - from));
      boolean nearbyOnly = !proven;
      Duration before = inquiry.timeLeft();
      long next = tryRequest((int) time);
      time =
          nearbyOnly
              ? Math.max(next, time + stride(end - time, before.minus(inquiry.timeLeft())))
              : next;
    }
    proven &= time > end;
    return isHard() ? againstBestBase() : best();
  }

  boolean isProven() {
    return proven;
  }

  /** Whether requests were passed over that could only give slots behind those asked for. */
  boolean hasSkipped() {
    return skipped;
  }

  /** The delay that solving again takes from the given timetable, even without the train. */
  long spare() {
    return given.delay() - base.delay();
  }

  /** So far apart, in whole steps, that solves of that length reach the window's end in time. */
  private long stride(long window, Duration solve) {
    long solves = Math.max(1, inquiry.timeLeft().toNanos() / Math.max(1, solve.toNanos()));
    return window / solves / request.step() * request.step();
  }

  private boolean isHard() {
    return baseBound < base.delay();
  }

  /** Returns the next request that is worth a solve. */
  private long tryRequest(int time) {
    Network joined = request.joining(network, time, end);

    proven &= inquiry.timeLeft().compareTo(reserve) > 0;
    Solution solved = new Solution(Status.UNKNOWN, null, 0);
    if (proven) {
      solved = inquiry.prove(joined, List.of(), RESERVE_PARTS);
      proven = solved.isSettled();
    }
    solved = proven ? solved : movingNearby(joined, time, solved);
    boolean settlesLater = solved.isSettled() && !network.fixedDispatch();
    if (solved.schedule() == null) {
      return settlesLater ? Long.MAX_VALUE : (long) time + request.step();
    }
    int leaves = solved.schedule().departureOfCall(network.trains().size(), 0);
    int requested = network.fixedDispatch() ? time : leaves - (leaves - time) % request.step();
    Slot slot = slot(solved, requested);
    byLeader.merge(
        slot.leader(), slot, (old, next) -> BEST_FIRST.compare(next, old) < 0 ? next : old);
    long steps = 1;
    if (settlesLater && byLeader.size() >= request.most()) {
      // A request one step later spares the new train at most that step.
      long worst = best().get(request.most() - 1).addedDelay();
      long weight = slot.journey().calls().mapToLong(request.extra()::weightOf).sum();
      steps +=
          worst == 0 && !isHard()
              ? end
              : Math.max(0, slot.addedDelay() - worst) / (request.step() * weight);
      skipped |= steps > 1 && requested + request.step() <= end;
    }
    return requested + steps * request.step();
  }

  /** Has the status of the narrower solve, but only a bound that is true of all trains. */
  private Solution movingNearby(Network joined, int time, Solution whole) {
    Network nearby = new PinnedTimetable(request, base, keepsTracks).freeNear(time);
    Solution solved = inquiry.prove(request.joining(nearby, time, end), List.of(), RESERVE_PARTS);
    Schedule best =
        Stream.concat(
                Stream.ofNullable(solved.schedule()).map(times -> TimeTransfer.onto(joined, times)),
                Stream.ofNullable(whole.schedule()))
            .min(Comparator.comparingLong(Schedule::delay))
            .orElse(null);
    return new Solution(
        best == null ? Status.UNKNOWN : solved.status(), best, Math.max(whole.bound(), baseBound));
  }

  private Slot slot(Solution solved, int requested) {
    Schedule schedule =
        TimeTransfer.onto(
            request.partOf(request.joining(network, requested, end)), solved.schedule());
    Schedule others = TimeTransfer.onto(network, schedule);
    List<TrainKey> moved =
        Journey.all(List.of(given))
            .filter(old -> old.leavesOtherwiseThanIn(others))
            .map(Journey::key)
            .toList();
    long added = schedule.delay() - base.delay();
    long gap = solved.schedule().delay() - solved.bound();
    return new Slot(schedule, added, Math.max(0, added - gap), schedule.delay() - baseBound, moved);
  }

  /** Where solves do not end, a slot less its train can beat the timetable that it counts from. */
  private List<Slot> againstBestBase() {
    for (Slot slot : best()) {
      Schedule without = TimeTransfer.onto(network, slot.schedule());
      base = without.delay() < base.delay() ? without : base;
    }
    return best().stream()
        .map(
            slot ->
                new Slot(
                    slot.schedule(),
                    slot.schedule().delay() - base.delay(),
                    slot.least(),
                    slot.most(),
                    slot.moved()))
        .toList();
  }

  private List<Slot> best() {
    return byLeader.values().stream().sorted(BEST_FIRST).toList();
  }
}
