package org.marey.testkit;

import java.util.ArrayList;
import java.util.List;
import org.marey.solver.engine.Bans;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.FlatCrossing;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Overtake;
import org.marey.solver.snapshot.Section;

/**
 * The rules of a network, pair by pair, as gaps between events: some always hold, and of others one
 * of two must. Windows and tracks are left to {@link BruteForce}.
 */
final class Conditions {
  private static final int NO_EVENT = -1;

  private final Network network;
  private final List<NumberedCall> stays = new ArrayList<>();
  private final int[] firstStay;
  private final List<Gap> always = new ArrayList<>();
  private final List<List<Gap>> choices = new ArrayList<>();

  Conditions(Network network, Bans bans) {
    this.network = network;
    firstStay = new int[network.trains().size()];
    for (int train = 0; train < firstStay.length; train++) {
      firstStay[train] = stays.size();
      for (int call = 0; call <= network.train(train).lastCall(); call++) {
        stays.add(new NumberedCall(train, call, network.train(train).call(call), 2 * stays.size()));
      }
    }
    stays.forEach(this::addOwnLimits);
    network.links().forEach(this::addLink);
    for (NumberedCall one : stays) {
      for (NumberedCall other : stays) {
        if (one.train() < other.train()) {
          addDispatch(one, other);
        }
        if (network.areStrangers(one.train(), other.train())) {
          network.crossings().forEach(crossing -> addCrossing(crossing, one, other));
          addBan(bans, one, other);
          if (one.train() < other.train()) {
            addHeadways(one, other);
            addSection(one, other);
          }
        }
      }
    }
  }

  List<NumberedCall> stays() {
    return stays;
  }

  List<Gap> always() {
    return always;
  }

  /** Of each of these lists, at least one gap holds. */
  List<List<Gap>> choices() {
    return choices;
  }

  private void addOwnLimits(NumberedCall stay) {
    Call limits = stay.call().limits();
    if (stay.index() > 0) {
      within(stay.entry(), stay.arrival(), limits.minRun(), limits.maxRun());
    }
    boolean turns = startsByTurn(stay) || endsByTurn(stay);
    within(
        stay.arrival(),
        stay.departure(),
        limits.minDwell(),
        turns ? Link.NO_MAX : limits.maxDwell());
    if (stay.call().stopLoss() > 0) {
      either(
          new Gap(stay.departure(), stay.arrival(), 0),
          new Gap(stay.arrival(), stay.departure(), stay.call().stopLoss()));
    }
  }

  private void addLink(Link link) {
    if (link.call() == Link.EVERY_CALL) {
      for (int call = 0; call <= network.train(link.train()).lastCall(); call++) {
        NumberedCall one = stay(link.train(), call);
        NumberedCall other = stay(link.toTrain(), call);
        within(one.arrival(), other.arrival(), link.min(), link.max());
        within(one.departure(), other.departure(), link.min(), link.max());
      }
      return;
    }
    NumberedCall one = stay(link.train(), link.call());
    NumberedCall other = stay(link.toTrain(), link.toCall());
    int from = link.kind() == Link.Kind.INTERVAL ? one.departure() : one.arrival();
    within(from, other.departure(), link.min(), link.max());
    if (link.kind() == Link.Kind.TURN) {
      within(one.departure(), other.arrival(), 0, 0);
    }
  }

  /** The first train comes before the other in the plan. */
  private void addDispatch(NumberedCall one, NumberedCall other) {
    if (network.fixedDispatch()
        && one.index() == 1
        && other.index() == 1
        && one.station() == other.station()
        && one.call().section() == other.call().section()) {
      boolean inOrder =
          network.train(one.train()).requestedDeparture()
              <= network.train(other.train()).requestedDeparture();
      always.add(
          inOrder
              ? new Gap(one.entry(), other.entry(), 0)
              : new Gap(other.entry(), one.entry(), 0));
    }
  }

  private void addHeadways(NumberedCall one, NumberedCall other) {
    if (one.station() != other.station()) {
      return;
    }
    int headway = network.station(one.station()).headway();
    if (!startsByTurn(one)
        && !startsByTurn(other)
        && network.arrivesForward(one.train(), one.index())
            == network.arrivesForward(other.train(), other.index())) {
      apart(one.arrival(), other.arrival(), headway);
    }
    if (!endsByTurn(one)
        && !endsByTurn(other)
        && network.leavesForward(one.train(), one.index())
            == network.leavesForward(other.train(), other.index())) {
      apart(one.departure(), other.departure(), headway);
    }
  }

  private void addSection(NumberedCall one, NumberedCall other) {
    if (one.index() == 0 || one.call().section() != other.call().section()) {
      return;
    }
    Section section = network.section(one.call().section());
    boolean sameWay = one.station() == other.station();
    if (sameWay) {
      noOvertake(one.entry(), other.entry(), one.arrival(), other.arrival());
      noOvertake(other.entry(), one.entry(), other.arrival(), one.arrival());
    }
    if (sameWay ? section.block() : section.single()) {
      either(
          new Gap(one.arrival(), other.entry(), network.station(one.station()).clearance()),
          new Gap(other.arrival(), one.entry(), network.station(other.station()).clearance()));
    }
  }

  private void addBan(Bans bans, NumberedCall one, NumberedCall other) {
    if (Overtake.isPossible(network, one.train(), one.index(), other.train(), other.index())
        && bans.forbids(one.train(), other.train(), one.station())) {
      noOvertake(one.arrival(), other.arrival(), one.departure(), other.departure());
    }
  }

  private void addCrossing(FlatCrossing crossing, NumberedCall one, NumberedCall other) {
    int move = move(one, crossing.station(), crossing.move(), crossing.section());
    int otherMove = move(other, crossing.station(), crossing.otherMove(), crossing.otherSection());
    if (move != NO_EVENT && otherMove != NO_EVENT) {
      apart(move, otherMove, crossing.gap());
    }
  }

  /** The event at which the run that leads to the stay makes the move, if it does. */
  private static int move(NumberedCall stay, int station, FlatCrossing.Move move, int section) {
    boolean arrives = move == FlatCrossing.Move.ARRIVAL;
    if (stay.call().section() != section || arrives != (stay.station() == station)) {
      return NO_EVENT;
    }
    return arrives ? stay.arrival() : stay.entry();
  }

  /** A train that is ahead of the other when they come in is not behind it when they go out. */
  private void noOvertake(int in, int otherIn, int out, int otherOut) {
    either(new Gap(otherIn, in, 0), new Gap(out, otherOut, 0));
  }

  private void apart(int event, int otherEvent, int seconds) {
    either(new Gap(event, otherEvent, seconds), new Gap(otherEvent, event, seconds));
  }

  private void either(Gap one, Gap other) {
    choices.add(List.of(one, other));
  }

  private void within(int earlier, int later, int least, int most) {
    always.add(new Gap(earlier, later, least));
    if (most != Link.NO_MAX) {
      always.add(new Gap(later, earlier, -(long) most));
    }
  }

  private NumberedCall stay(int train, int call) {
    return stays.get(firstStay[train] + call);
  }

  private boolean startsByTurn(NumberedCall stay) {
    return stay.index() == 0 && network.turnsFrom(stay.train()) != Network.NO_TRAIN;
  }

  private boolean endsByTurn(NumberedCall stay) {
    return stay.index() == network.train(stay.train()).lastCall()
        && network.turnsInto(stay.train()) != Network.NO_TRAIN;
  }
}
