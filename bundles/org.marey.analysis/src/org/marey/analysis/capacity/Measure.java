package org.marey.analysis.capacity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.marey.base.Limits;
import org.marey.solver.snapshot.FlatCrossing;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Section;

/**
 * Describes one thing that could be built, for both directions. A measure only loosens the rules,
 * so every timetable stays valid with it.
 *
 * @param station where it is built; null for a headway or a section
 * @param stations the indices of those at which trains can gain by it
 * @param change what it makes of a network with the plan's stations and sections
 */
public record Measure(
    Kind kind,
    String line,
    String station,
    String title,
    Set<Integer> stations,
    UnaryOperator<Network> change) {
  /** What is built. */
  public enum Kind {
    /** A shorter one along a line. */
    HEADWAY,
    /** One more at a station. */
    TRACK,
    /** A second track at a halt that has one for both directions. */
    LOOP,
    /** A second track on a single section. */
    DOUBLING,
    /** In place of a station's flat crossings. */
    FLYOVER
  }

  /**
   * All that could help the network's trains.
   *
   * @param headway the longest to leave; empty for three quarters of each station's own
   */
  static List<Measure> on(Network network, OptionalInt headway) {
    BitSet calledAt = new BitSet();
    network.trains().forEach(train -> train.calls().forEach(call -> calledAt.set(call.station())));
    List<Measure> measures = new ArrayList<>();
    network.lines().forEach(line -> measures.add(headway(network, line, headway)));
    for (int station = 0; station < network.stations().size(); station++) {
      NetworkStation site = network.station(station);
      if (site.lastTrack() < Limits.TRACKS && calledAt.get(station)) {
        measures.add(track(site, station));
      }
    }
    for (int section = 0; section < network.sections().size(); section++) {
      if (network.section(section).single()) {
        measures.add(doubling(network, section));
      }
    }
    network.crossings().stream()
        .map(FlatCrossing::station)
        .distinct()
        .forEach(station -> measures.add(flyover(network.station(station), station)));
    return measures;
  }

  private static Measure headway(Network network, String line, OptionalInt headway) {
    Set<Integer> stations =
        network.sections().stream()
            .filter(section -> section.line().equals(line))
            .flatMap(section -> Stream.of(section.from(), section.to()))
            .collect(Collectors.toSet());
    UnaryOperator<NetworkStation> shorten =
        old -> {
          int shorter = Math.min(old.headway(), headway.orElse(Math.max(1, old.headway() * 3 / 4)));
          // A clearance that the plan leaves empty follows the headway.
          int clearance = old.clearance() == old.headway() ? shorter : old.clearance();
          return new NetworkStation(
              old.line(), old.name(), old.tracks(), old.sharedTracks(), shorter, clearance);
        };
    List<Integer> shorter =
        stations.stream()
            .map(one -> shorten.apply(network.station(one)).headway())
            .distinct()
            .toList();
    String title =
        shorter.size() == 1
            ? "Headway of " + shorter.get(0) + " s"
            : headway.isPresent()
                ? "Headways of at most " + headway.getAsInt() + " s"
                : "Headways a quarter shorter";
    return new Measure(
        Kind.HEADWAY,
        line,
        null,
        title,
        stations,
        old -> rebuilt(old, stations, shorten, old.trains()));
  }

  /** The new track has the highest number, and every train may use it. */
  private static Measure track(NetworkStation site, int station) {
    int shared = site.sharedTracks() > 0 ? 1 : 0;
    int number = site.lastTrack() + 1;
    boolean loop = shared == 1 && number == 2;
    NetworkStation built =
        new NetworkStation(
            site.line(),
            site.name(),
            site.tracks() + 1 - shared,
            site.sharedTracks() + shared,
            site.headway(),
            site.clearance());
    UnaryOperator<NetworkCall> admit =
        call ->
            call.station() != station || call.tracks().isEmpty()
                ? call
                : new NetworkCall(
                    station,
                    call.section(),
                    call.limits(),
                    Stream.concat(call.tracks().stream(), Stream.of(number)).toList(),
                    call.stopWeight(),
                    call.stopLoss());
    return new Measure(
        loop ? Kind.LOOP : Kind.TRACK,
        site.line(),
        site.name(),
        (loop ? "Crossing loop" : "Track " + number) + " at " + site.name(),
        Set.of(station),
        old ->
            rebuilt(
                old,
                Set.of(station),
                now ->
                    new NetworkStation(
                        now.line(),
                        now.name(),
                        built.tracks(),
                        built.sharedTracks(),
                        now.headway(),
                        now.clearance()),
                old.trains().stream()
                    .map(train -> train.withCalls(train.calls().stream().map(admit).toList()))
                    .toList()));
  }

  private static Measure doubling(Network network, int index) {
    Section old = network.section(index);
    Section built =
        new Section(
            old.line(),
            old.from(),
            old.to(),
            false,
            old.block(),
            old.reversedAtFrom(),
            old.reversedAtTo());
    return new Measure(
        Kind.DOUBLING,
        old.line(),
        null,
        "Double track from "
            + network.station(old.from()).name()
            + " to "
            + network.station(old.to()).name(),
        Set.of(old.from(), old.to()),
        now -> {
          List<Section> sections = new ArrayList<>(now.sections());
          sections.set(index, built);
          return new Network(
              now.stations(),
              sections,
              now.trains(),
              now.links(),
              now.crossings(),
              now.fixedDispatch());
        });
  }

  private static Measure flyover(NetworkStation site, int station) {
    return new Measure(
        Kind.FLYOVER,
        site.line(),
        site.name(),
        "Flyover at " + site.name(),
        Set.of(station),
        old ->
            new Network(
                old.stations(),
                old.sections(),
                old.trains(),
                old.links(),
                old.crossings().stream().filter(one -> one.station() != station).toList(),
                old.fixedDispatch()));
  }

  private static Network rebuilt(
      Network old,
      Set<Integer> sites,
      UnaryOperator<NetworkStation> change,
      List<NetworkTrain> trains) {
    List<NetworkStation> stations = new ArrayList<>(old.stations());
    sites.forEach(site -> stations.set(site, change.apply(old.station(site))));
    return new Network(
        stations, old.sections(), trains, old.links(), old.crossings(), old.fixedDispatch());
  }
}
