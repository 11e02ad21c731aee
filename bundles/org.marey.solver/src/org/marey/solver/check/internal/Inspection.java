package org.marey.solver.check.internal;

import java.util.List;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/** Puts one schedule through all the rules. */
public final class Inspection {
  private Inspection() {}

  /** The first {@code most} violations of a finished timetable. */
  public static List<Violation> ofTimetable(Schedule schedule, int most) {
    return run(schedule, most, true);
  }

  /**
   * The same for a schedule whose missing tracks are still to be dealt. Tracks that are given are
   * checked, and so is the number of trains in each station. No violation does not prove that the
   * tracks can be dealt, but a violation proves that they cannot, or that another rule is broken.
   */
  public static List<Violation> ofTimes(Schedule schedule, int most) {
    return run(schedule, most, false);
  }

  private static List<Violation> run(Schedule schedule, int most, boolean finished) {
    Network network = schedule.network();
    Visits visits = new Visits(schedule);
    Findings findings = new Findings(network, most);
    TrainCheck trains = new TrainCheck(network, findings, finished);
    for (Visit visit : visits.all()) {
      trains.run(visit);
    }
    StationCheck stations = new StationCheck(network, visits, findings);
    TrackCheck tracks = new TrackCheck(network, findings, finished);
    SectionCheck sections = new SectionCheck(network, visits, findings);
    for (int station = 0; station < network.stations().size() && findings.hasRoom(); station++) {
      List<Visit> arrivals = Moment.ARRIVAL.sorted(visits.at(station));
      stations.headways(station, arrivals);
      tracks.run(station, arrivals);
      sections.run(station);
    }
    stations.flatCrossings();
    new LinkCheck(network, visits, findings).run();
    return findings.violations();
  }
}
