package org.marey.solver.snapshot;

import java.util.List;

/** Refuses a network whose pieces do not fit together. A valid plan never gives such a one. */
final class NetworkFaults {
  private NetworkFaults() {}

  static void refuse(Network network) {
    for (Section section : network.sections()) {
      require(
          Math.max(section.from(), section.to()) < network.stations().size(),
          section.line(),
          "has a section to a station that does not exist");
    }
    network.trains().forEach(train -> refuseJumps(network, train));
    for (Link link : network.links()) {
      if (link.kind() == Link.Kind.TURN) {
        refuseTurn(network, link);
      }
    }
    refuseCirclesOfTurns(network);
    for (FlatCrossing crossing : network.crossings()) {
      require(
          leadsTo(network, crossing.section(), crossing.station())
              && leadsTo(network, crossing.otherSection(), crossing.station()),
          "A flat crossing",
          "has a section that does not lead to its station");
    }
  }

  static void refuseIndices(List<NetworkTrain> trains, Link link) {
    require(
        exists(link.train(), trains) && exists(link.toTrain(), trains),
        "A link",
        "names a train that does not exist");
    NetworkTrain one = trains.get(link.train());
    NetworkTrain other = trains.get(link.toTrain());
    require(
        link.call() == Link.EVERY_CALL
            ? one.lastCall() == other.lastCall()
            : exists(link.call(), one.calls()) && exists(link.toCall(), other.calls()),
        one.name(),
        "has a link to a call that does not exist");
  }

  private static void refuseJumps(Network network, NetworkTrain train) {
    for (int index = 0; index <= train.lastCall(); index++) {
      NetworkCall call = train.call(index);
      boolean connected =
          index == 0
              ? call.section() == NetworkCall.NO_SECTION
                  && exists(call.station(), network.stations())
              : leadsTo(network, call.section(), call.station())
                  && network.section(call.section()).otherEnd(call.station())
                      == train.call(index - 1).station();
      require(connected, train.name(), "has a call that its section does not lead to");
      for (int track : call.tracks()) {
        require(
            track >= 1 && track <= network.station(call.station()).lastTrack(),
            train.name(),
            "names a track that does not exist");
      }
    }
  }

  private static void refuseTurn(Network network, Link turn) {
    NetworkTrain ending = network.train(turn.train());
    NetworkTrain starting = network.train(turn.toTrain());
    require(
        turn.call() == ending.lastCall()
            && turn.toCall() == 0
            && ending.call(turn.call()).station() == starting.call(0).station(),
        ending.name(),
        "turns into a train that does not start where it ends");
    require(
        network.turnsInto(turn.train()) == turn.toTrain()
            && network.turnsFrom(turn.toTrain()) == turn.train(),
        ending.name(),
        "is in one of two turns out of one train or into one");
  }

  private static void refuseCirclesOfTurns(Network network) {
    int reached = 0;
    for (int first = 0; first < network.trains().size(); first++) {
      if (network.turnsFrom(first) == Network.NO_TRAIN) {
        for (int train = first; train != Network.NO_TRAIN; train = network.turnsInto(train)) {
          reached++;
        }
      }
    }
    require(reached == network.trains().size(), "The network", "has a circle of turns");
  }

  private static boolean leadsTo(Network network, int section, int station) {
    return exists(section, network.sections()) && network.section(section).touches(station);
  }

  private static boolean exists(int index, List<?> list) {
    return index >= 0 && index < list.size();
  }

  private static void require(boolean holds, String subject, String fault) {
    if (!holds) {
      throw new IllegalArgumentException(subject + " " + fault);
    }
  }
}
