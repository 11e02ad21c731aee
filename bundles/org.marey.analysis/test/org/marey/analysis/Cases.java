package org.marey.analysis;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.marey.analysis.answer.Answer;
import org.marey.base.InputException;
import org.marey.engine.search.SearchEngine;
import org.marey.io.PlanFiles;
import org.marey.model.Plan;
import org.marey.planning.Snapshots;
import org.marey.solver.SolveOptions;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.BruteForce;
import org.marey.testkit.RandomCorridors;
import org.marey.testkit.RandomNetworks;

/** Small corridors, and a judge that shares nothing with the code under test. */
public final class Cases {

  private static final SolveOptions OPTIONS =
      new SolveOptions(Contribution.engine("search", new SearchEngine()))
          .withThreads(1)
          .withTimeLimit(Duration.ofMinutes(5));

  /** Most tests ask about the same seeds. */
  private static final Map<Integer, Optional<Schedule>> SOLVED = new ConcurrentHashMap<>();

  private Cases() {}

  /** With ample time, on one thread. */
  public static Inquiry inquiry() {
    return inquiry(InquiryListener.NONE);
  }

  /** The same with a watcher. */
  public static Inquiry inquiry(InquiryListener watcher) {
    return new Inquiry(OPTIONS, watcher);
  }

  /** With its time limit on a clock of nanoseconds. */
  public static Inquiry onClock(LongSupplier clock, Duration limit, InquiryListener listener) {
    return new Inquiry(OPTIONS.withTimeLimit(limit).withClock(clock), listener);
  }

  /** Stopped from the start. */
  public static Inquiry stopped() {
    return inquiry(
        new InquiryListener() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        });
  }

  /** The optimal timetables of seeded corridors, leaving out those that have none. */
  public static List<Schedule> solved(int seeds, int trains, int stations) {
    return IntStream.range(0, seeds)
        .mapToObj(seed -> RandomCorridors.of(seed, trains, stations))
        .flatMap(
            corridor ->
                inquiry().solveParts(Network.of(corridor), List.of(), 1).schedules().stream())
        .toList();
  }

  /** The same for tiny networks, each as one schedule. */
  public static List<Schedule> solvedNetworks(int seeds) {
    return IntStream.range(0, seeds)
        .mapToObj(
            seed ->
                SOLVED.computeIfAbsent(
                    seed,
                    unsolved ->
                        Optional.ofNullable(
                            inquiry().solve(RandomNetworks.tiny(seed), List.of(), 1).schedule())))
        .flatMap(Optional::stream)
        .toList();
  }

  /** One of the checkout's examples. */
  public static Plan example(String name) throws InputException {
    return PlanFiles.read(Path.of(System.getProperty("marey.checkout"), "examples", name));
  }

  /** The plan's optimal timetable, as one schedule. */
  public static Schedule solved(Plan plan) {
    return inquiry().solve(Snapshots.network(plan), List.of(), 1).schedule();
  }

  /** A, B and C, with a headway of 60 s, and so many tracks at B. */
  public static Corridor line(int tracks, CorridorTrain... trains) {
    List<CorridorStation> stations =
        List.of(
            new CorridorStation("A", 2, 60),
            new CorridorStation("B", tracks, 60),
            new CorridorStation("C", 2, 60));
    return new Corridor("L", Direction.FORWARD, stations, List.of(trains), false);
  }

  /** It leaves A within a window, takes exactly that long over each section, and may wait at B. */
  public static CorridorTrain train(String name, int earliest, int latest, int run) {
    return new CorridorTrain(
        name,
        1,
        0,
        List.of(
            new Call(0, 0, 0, 0, earliest, latest),
            new Call(run, run, 0, 600, 0, Call.NO_LATEST),
            new Call(run, run, 0, 0, 0, Call.NO_LATEST)));
  }

  /** By brute force. */
  public static Schedule best(Corridor corridor) {
    return BruteForce.solve(corridor).orElseThrow();
  }

  /** The corridor with one train's calls changed. */
  public static Corridor withCalls(
      Corridor corridor, int train, BiFunction<Integer, Call, Call> change) {
    CorridorTrain old = corridor.train(train);
    List<CorridorTrain> trains = new ArrayList<>(corridor.trains());
    trains.set(
        train,
        old.withCalls(
            IntStream.rangeClosed(old.firstStation(), old.lastStation())
                .mapToObj(station -> change.apply(station, old.call(station)))
                .toList()));
    return corridor.withTrains(trains);
  }

  /** The network with each call changed, by its train and its index. */
  public static Network withCalls(
      Network network, BiFunction<Integer, Integer, NetworkCall> change) {
    List<NetworkTrain> trains = new ArrayList<>();
    for (NetworkTrain train : network.trains()) {
      int index = trains.size();
      trains.add(
          train.withCalls(
              IntStream.rangeClosed(0, train.lastCall())
                  .mapToObj(call -> change.apply(index, call))
                  .toList()));
    }
    return network.withTrains(trains, network.links());
  }

  /** The rules of real operation: no departure before its time, no maximums, and only turns. */
  public static Network inOperation(Schedule timetable) {
    Network network = timetable.network();
    Network open =
        withCalls(
            network,
            (train, index) -> {
              NetworkCall call = network.train(train).call(index);
              return call.withLimits(
                  new Call(
                      call.limits().minRun(),
                      9999,
                      call.limits().minDwell(),
                      9999,
                      timetable.departureOfCall(train, index),
                      Call.NO_LATEST));
            });
    return open.withTrains(
            open.trains(),
            network.links().stream()
                .filter(link -> link.kind() == Link.Kind.TURN)
                .map(
                    link ->
                        new Link(
                            link.kind(),
                            link.train(),
                            link.call(),
                            link.toTrain(),
                            0,
                            link.min(),
                            Link.NO_MAX))
                .toList())
        .withFixedDispatch(false);
  }

  /** The figure of that name in each row of a section. */
  public static List<Object> column(Answer answer, String section, String key) {
    return answer.sections().stream()
        .filter(one -> one.key().equals(section))
        .findFirst()
        .orElseThrow()
        .rows()
        .stream()
        .map(row -> row.facts().values().get(key))
        .toList();
  }
}
