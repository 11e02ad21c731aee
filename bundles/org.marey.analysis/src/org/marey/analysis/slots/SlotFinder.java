package org.marey.analysis.slots;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Journey;
import org.marey.analysis.clash.Shrinker;
import org.marey.base.Clock;
import org.marey.planning.times.Schedules;
import org.marey.solver.Result;
import org.marey.solver.Status;
import org.marey.solver.check.Checker;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Schedule;

/**
 * Solves once for each time at which the new train could be requested, and keeps the best slot
 * behind each other train. With free dispatch a later request only takes timetables away, so each
 * solve also settles some of the requests after it.
 */
final class SlotFinder {
  private static final Comparator<Slot> BEST_FIRST =
      Comparator.comparingLong(Slot::addedDelay).thenComparing(slot -> slot.journey().start());

  private final SlotRequest request;
  private final Inquiry inquiry;
  private final Corridor corridor;
  private final PinnedTimetable frozen;
  private final int end;
  private final Map<Optional<String>, Slot> byLeader = new HashMap<>();
  private Schedule base;
  private boolean proven = true;
  private boolean hard;

  SlotFinder(SlotRequest request, Inquiry inquiry) {
    this.request = request;
    this.inquiry = inquiry;
    base = request.like().schedule();
    corridor = base.corridor();
    frozen = new PinnedTimetable(request);
    end = request.window().to();
  }

  Slots find() {
    if (request.moveOthers()) {
      inquiry.report("Solving without the new train", 0);
      Result without = inquiry.solve(List.of(corridor), List.of(base), 4);
      // Among equally good timetables, the given one moves nobody needlessly.
      base = without.delay().orElseThrow() < base.delay() ? without.schedules().get(0) : base;
      hard = without.status() != Status.OPTIMAL;
      proven = !hard;
    }
    int from = request.window().from();
    long time = from;
    while (time <= end && !inquiry.isOver()) {
      inquiry.report("Trying " + Clock.format(time), (double) (time - from) / (end - from));
      time = tryRequest((int) time);
    }
    proven &= time > end;
    List<Slot> slots = hard ? againstBestBase(best()) : best();
    List<Blocker> blockers = List.of();
    if (slots.isEmpty() && proven) {
      inquiry.report("Finding what blocks", 1);
      Shrinker shrinker = new Shrinker(inquiry);
      blockers =
          Blocker.find(
              request, request.moveOthers() ? corridor : frozen.corridor(), shrinker, inquiry);
      proven = shrinker.isProven();
    }
    return new Slots(
        request, slots, blockers, request.like().schedule().delay() - base.delay(), proven);
  }

  /** Returns the next request that is worth a solve. */
  private long tryRequest(int time) {
    int parts = Math.min(20, (end - time) / request.step() + 1);
    Result result =
        request.moveOthers() ? moving(time, parts) : movingNobody(time, parts).orElse(null);
    Status status = result == null ? Status.INFEASIBLE : result.status();
    boolean settled = status == Status.OPTIMAL || status == Status.INFEASIBLE;
    boolean settlesLater = settled && !corridor.fixedDispatch();
    proven &= settled;
    if (!status.hasTimetable()) {
      return settlesLater ? Long.MAX_VALUE : (long) time + request.step();
    }
    Schedule solved = result.schedules().get(0);
    int leaves = new Journey(solved, solved.corridor().trains().size() - 1).start();
    int requested = corridor.fixedDispatch() ? time : leaves - (leaves - time) % request.step();
    Slot slot = slot(solved, requested);
    byLeader.merge(
        slot.leader(), slot, (old, next) -> BEST_FIRST.compare(next, old) < 0 ? next : old);
    long steps = 1;
    List<Slot> best = best();
    if (settlesLater && best.size() == request.most()) {
      // A request one step later spares the new train at most that step.
      long excess = slot.addedDelay() - best.get(best.size() - 1).addedDelay();
      steps = Math.max(0, excess) / ((long) request.step() * request.like().train().weight()) + 1;
      if (best.get(best.size() - 1).addedDelay() == 0 && !hard) {
        return Long.MAX_VALUE;
      }
    }
    return requested + steps * request.step();
  }

  private Optional<Result> movingNobody(int time, int parts) {
    return frozen.with(time).map(pinned -> inquiry.solve(List.of(pinned), List.of(), parts));
  }

  private Result moving(int time, int parts) {
    Corridor joined = request.joining(corridor, time, end);
    // Where solves do not end, a slot that moves nobody is the one to beat.
    List<Schedule> starts =
        !hard
            ? List.of()
            : movingNobody(time, 2 * parts).stream()
                .flatMap(result -> result.schedules().stream())
                .map(solved -> frozen.thaw(solved, joined))
                .toList();
    return inquiry.solve(List.of(joined), starts, parts);
  }

  private Slot slot(Schedule solved, int requested) {
    Corridor joined = request.joining(corridor, requested, end);
    Schedule schedule =
        request.moveOthers() ? Schedules.onto(solved, joined).build() : frozen.thaw(solved, joined);
    if (!Checker.isValid(schedule)) {
      throw new IllegalStateException(
          "A slot breaks a rule: " + Checker.check(schedule, 1).get(0).message());
    }
    List<String> moved =
        Journey.all(List.of(request.like().schedule()))
            .filter(old -> old.leavesOtherwiseThanIn(schedule))
            .map(Journey::name)
            .toList();
    return new Slot(schedule, schedule.delay() - base.delay(), moved);
  }

  /** Where solves do not end, a slot less its train can beat the timetable that it counts from. */
  private List<Slot> againstBestBase(List<Slot> slots) {
    List<Integer> others = IntStream.range(0, corridor.trains().size()).boxed().toList();
    for (Slot slot : slots) {
      Schedule without = Schedules.only(slot.schedule(), others);
      base = without.delay() < base.delay() ? without : base;
    }
    return slots.stream()
        .map(
            slot -> new Slot(slot.schedule(), slot.schedule().delay() - base.delay(), slot.moved()))
        .toList();
  }

  private List<Slot> best() {
    return byLeader.values().stream().sorted(BEST_FIRST).limit(request.most()).toList();
  }
}
