package org.marey.analysis.answer;

import org.marey.solver.snapshot.Corridor;

/** A stretch of time at a station, with a few words to show beside it. */
public record TimeMark(String station, int from, int to, String label) {
  /** At a station of the corridor. */
  public static TimeMark at(Corridor corridor, int station, int from, int to, String label) {
    return new TimeMark(corridor.station(station).name(), from, to, label);
  }
}
