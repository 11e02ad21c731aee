package org.marey.analysis.answer;

import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkStation;

/** A stretch of time at a station of a line, with a few words to show beside it. */
public record TimeMark(String line, String station, int from, int to, String label) {
  /** At a station of the network, on the first line that has it. */
  public static TimeMark at(Network network, int station, int from, int to, String label) {
    NetworkStation place = network.station(station);
    return new TimeMark(place.line(), place.name(), from, to, label);
  }
}
