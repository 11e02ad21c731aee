package org.marey.io.published.printed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.marey.io.published.DistanceUnit;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.ImplausibleTimes;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.KilometreRepair;
import org.marey.io.published.line.SourceStation;
import org.marey.io.published.line.Working;

/** Makes km of the distances that a table prints, and checks them against its running times. */
final class SheetDistances {
  private final List<SourceStation> printed;
  private final List<Working> workings;
  private final Map<String, Integer> indices = new HashMap<>();

  /** The places have their distances as printed. */
  SheetDistances(List<SourceStation> printed, List<Working> workings) {
    this.printed = printed;
    this.workings = workings;
    printed.forEach(place -> indices.put(place.name(), indices.size()));
  }

  /**
   * @param headed the unit that the heading names
   * @param given the user's, or null
   */
  List<SourceStation> inKm(DistanceUnit headed, DistanceUnit given, ImportNotes report) {
    if (printed.stream().allMatch(place -> place.km() == null)) {
      return printed;
    }
    DistanceUnit unit = given == null ? headed : given;
    String why = given == null ? "" : ", as given";
    if (given == null && isTooFast(headed) && !isTooFast(DistanceUnit.M)) {
      unit = DistanceUnit.M;
      why = ", as no train could run so many " + headed.words();
    }
    report.assume("The distances are in " + unit.words() + why + " (--distance-unit).");
    List<SourceStation> places = new ArrayList<>();
    for (SourceStation place : printed) {
      places.add(
          place.km() == null
              ? place
              : place.at(Math.round(place.km() * unit.km() * 1000) / 1000.0));
    }
    // A mistyped distance at an end still counts up, and only the times can show it.
    int last = places.size() - 1;
    List<String> wrong = new ArrayList<>();
    for (int[] end :
        last < 2 ? new int[0][] : new int[][] {{0, 1, 2}, {last, last - 1, last - 2}}) {
      if (isTooFast(end[0], end[1], unit)
          && !isTooFast(end[1], end[2], unit)
          && isTooFast(end[0], end[2], unit)) {
        wrong.add(places.get(end[0]).name());
        places.set(end[0], places.get(end[0]).at(null));
      }
    }
    report.drop("Distances that no train could run in its time", wrong);
    return KilometreRepair.checked(places, report);
  }

  /** Whether most runs from one time to the next would be. */
  boolean isTooFast(DistanceUnit unit) {
    int balance = 0;
    for (Working working : workings) {
      List<Halt> halts = working.halts();
      for (int index = 1; index < halts.size(); index++) {
        double km = unit.km() * length(halts.get(index - 1), halts.get(index));
        int seconds = halts.get(index).arrival() - halts.get(index - 1).departure();
        balance += Double.isNaN(km) ? 0 : ImplausibleTimes.isTooFast(km, seconds) ? 1 : -1;
      }
    }
    return balance > 0;
  }

  /** Whether there is a train with times at both stations, and every such train would be. */
  private boolean isTooFast(int one, int other, DistanceUnit unit) {
    List<String> ends = List.of(printed.get(one).name(), printed.get(other).name());
    OptionalInt slowest =
        workings.stream()
            .map(
                working ->
                    working.halts().stream().filter(halt -> ends.contains(halt.station())).toList())
            .filter(halts -> halts.size() == 2)
            .mapToInt(halts -> halts.get(1).arrival() - halts.get(0).departure())
            .max();
    return slowest.isPresent()
        && ImplausibleTimes.isTooFast(unit.km() * length(one, other), slowest.getAsInt());
  }

  /** In the unit of the places; NaN where it is unknown. */
  double length(Halt from, Halt to) {
    return length(indices.get(from.station()), indices.get(to.station()));
  }

  private double length(int one, int other) {
    Double from = printed.get(one).km();
    Double to = printed.get(other).km();
    return from == null || to == null ? Double.NaN : Math.abs(to - from);
  }
}
