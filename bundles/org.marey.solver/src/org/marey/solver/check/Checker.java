package org.marey.solver.check;

import java.util.List;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * Judges a schedule of a network or corridor straight from the rules. It shares no logic with any
 * engine. Apart from sorting, it takes time in proportion to the calls and the violations.
 */
public final class Checker {
  /** Where {@link #check(Schedule)} stops listing. */
  public static final int MOST_VIOLATIONS = 100_000;

  private Checker() {}

  /** The violations: each train's own, those between trains station by station, then links. */
  public static List<Violation> check(Schedule schedule) {
    return check(schedule, MOST_VIOLATIONS);
  }

  /** No more than the first {@code most} violations. */
  public static List<Violation> check(Schedule schedule, int most) {
    return run(schedule, most, true);
  }

  /** Whether it breaks no rule. */
  public static boolean isValid(Schedule schedule) {
    return check(schedule, 1).isEmpty();
  }

  /**
   * As {@link #check(Schedule, int)}, for a schedule whose missing tracks are still to be dealt. It
   * checks the tracks that are given, and counts the trains in each station. Where calls name their
   * tracks, trains turn or tracks are shared, a schedule may pass although no dealing succeeds.
   */
  public static List<Violation> checkTimes(Schedule schedule, int most) {
    return run(schedule, most, false);
  }

  private static List<Violation> run(Schedule schedule, int most, boolean finished) {
    Network network = schedule.network();
    TimedCalls visits = new TimedCalls(schedule);
    Findings findings = new Findings(network, most);
    TrainCheck trains = new TrainCheck(network, findings, finished);
    for (TimedCall visit : visits.all()) {
      trains.run(visit);
    }
    MoveCheck stations = new MoveCheck(network, visits, findings);
    TrackCheck tracks = new TrackCheck(network, findings, finished);
    SectionCheck sections = new SectionCheck(network, visits, findings);
    for (int station = 0; station < network.stations().size() && findings.hasRoom(); station++) {
      List<TimedCall> arrivals = Moment.ARRIVAL.sorted(visits.at(station));
      stations.headways(station, arrivals);
      tracks.run(station, arrivals);
      sections.run(station);
    }
    stations.flatCrossings();
    new LinkTimesCheck(network, visits, findings).run();
    return findings.violations();
  }
}
