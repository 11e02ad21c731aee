package org.marey.model.file;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.marey.model.Boarding;
import org.marey.model.Line;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.SectionKind;
import org.marey.model.Series;
import org.marey.model.SeriesException;
import org.marey.model.Station;
import org.marey.model.StationTime;
import org.marey.model.StoppingPattern;
import org.marey.model.Timetable;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.TrainRun;
import org.marey.model.network.NetworkUse;

/**
 * Tells which version of the stored format a plan needs. A .marey file, a folder of tables and a
 * workbook share the number.
 */
public final class FormatVersion {
  /** Separate double-track lines. */
  public static final int FIRST = 1;

  /**
   * Adds networks and kept variants. The version rises only when an older release could not keep a
   * file whole.
   */
  public static final int CURRENT = 2;

  private FormatVersion() {}

  /**
   * What a save stamps on the plan: the lowest version that holds it, so older releases open it.
   */
  public static int of(Plan plan) {
    boolean second = NetworkUse.of(plan).isPresent();
    for (Line line : plan.getLines()) {
      second = second || hasIdleSettings(line);
    }
    for (Timetable timetable : plan.getTimetables()) {
      second = second || timetable.getMadeFor() != null;
      for (TrainRun run : timetable.getRuns()) {
        second = second || repeatsStation(run);
      }
    }
    return second ? CURRENT : FIRST;
  }

  /** Why a file of this version cannot be opened, or null where it can. */
  public static String refusal(int version) {
    if (version > CURRENT) {
      return "it has format version "
          + version
          + ", but this Marey reads only up to version "
          + CURRENT
          + "; open it with a newer Marey";
    }
    return version < 1 ? "there is no format version " + version + "; the first is 1" : null;
  }

  /** What has no effect on a plain line, such as a clearance, must still be kept. */
  private static boolean hasIdleSettings(Line line) {
    boolean found = false;
    for (Station station : line.getStations()) {
      found |=
          station.getClearance() != null
              || station.getSection() != SectionKind.DOUBLE
              || station.isBlock();
    }
    for (StoppingPattern pattern : line.getPatterns()) {
      for (PatternCall call : pattern.getCalls()) {
        found |=
            call.getUseTracks() != null
                || call.getPickup() != Boarding.YES
                || call.getDropOff() != Boarding.YES;
      }
    }
    for (Train train : line.getTrains()) {
      found |= hasIdleSettings(train.getCalls());
    }
    for (Series series : line.getSeries()) {
      found |= series.getTolerance() != 0 || !series.getTrainNames().isEmpty();
      for (SeriesException exception : series.getExceptions()) {
        found |= hasIdleSettings(exception.getCalls());
      }
    }
    return found;
  }

  private static boolean hasIdleSettings(List<TrainCall> calls) {
    boolean found = false;
    for (TrainCall call : calls) {
      found |=
          call.getVisit() != 1
              || call.getUseTracks() != null
              || call.getStopWeight() != null
              || call.getStopLoss() != null;
    }
    return found;
  }

  private static boolean repeatsStation(TrainRun run) {
    Set<String> stations = new HashSet<>();
    for (StationTime time : run.getTimes()) {
      if (!stations.add(time.getStation())) {
        return true;
      }
    }
    return false;
  }
}
