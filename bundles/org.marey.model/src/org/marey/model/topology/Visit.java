package org.marey.model.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.marey.model.MareyFactory;
import org.marey.model.PatternCall;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.TrainCall;

/**
 * Tells apart the calls of a route, which may come to a station more than once.
 *
 * @param number which call at this station of this line, from 1
 */
public record Visit(Station station, int number) {
  /** The one for which a train stores something of its own. */
  public static Visit of(TrainCall call) {
    return new Visit(call.getStation(), call.getVisit());
  }

  /** One for each of the pattern's calls, in running order. */
  public static List<Visit> of(StoppingPattern pattern) {
    Map<Station, Integer> counts = new HashMap<>();
    List<Visit> visits = new ArrayList<>();
    for (PatternCall call : pattern.getCalls()) {
      int number = counts.getOrDefault(call.getStation(), 0) + 1;
      counts.put(call.getStation(), number);
      visits.add(new Visit(call.getStation(), number));
    }
    return visits;
  }

  /** A train's entry for this call, with nothing in it yet. */
  public TrainCall newCall() {
    TrainCall call = MareyFactory.eINSTANCE.createTrainCall();
    call.setStation(station);
    call.setVisit(number);
    return call;
  }

  // The generated methods of a record take longer to start than a small plan takes to solve.
  @Override
  public boolean equals(Object other) {
    return other instanceof Visit visit && station == visit.station && number == visit.number;
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(station) + number;
  }
}
