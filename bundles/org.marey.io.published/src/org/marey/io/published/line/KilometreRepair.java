package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Keeps one wrong or missing km of a line from spoiling the others. */
public final class KilometreRepair {
  private KilometreRepair() {}

  /**
   * The stations with km that rise or fall all along. One that does not fit lies evenly between its
   * neighbours instead, or as far beyond them as the stations are apart on average.
   */
  public static List<SourceStation> checked(List<SourceStation> places, ImportNotes report) {
    long given = places.stream().filter(place -> place.km() != null).count();
    if (given == 0) {
      return places;
    }
    List<Integer> rising = longestRun(places, 1);
    List<Integer> falling = longestRun(places, -1);
    List<Integer> sound = rising.size() >= falling.size() ? rising : falling;
    if (sound.size() < 2 || 3 * sound.size() < 2 * given) {
      report.drop(
          ("The distances from " + places.get(0).name())
              + (" to " + places.get(places.size() - 1).name())
              + ", which do not count up or down along the line.");
      return places.stream().map(place -> place.at(null)).toList();
    }
    List<SourceStation> checked = new ArrayList<>();
    List<String> wrong = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (int index = 0; index < places.size(); index++) {
      SourceStation place = places.get(index);
      int found = Collections.binarySearch(sound, index);
      if (found >= 0) {
        checked.add(place);
        continue;
      }
      int next = -found - 1;
      boolean inside = next > 0 && next < sound.size();
      int from = sound.get(inside ? next - 1 : 0);
      int to = sound.get(inside ? next : sound.size() - 1);
      double step = (places.get(to).km() - places.get(from).km()) / (to - from);
      double km = places.get(from).km() + step * (index - from);
      checked.add(place.at(Math.round(km * 1000) / 1000.0));
      (place.km() == null ? missing : wrong).add(place.name());
    }
    report.drop("Distances that do not fit between their neighbours', and are estimated", wrong);
    report.assume("The km are estimated from the neighbours' at", missing);
    return checked;
  }

  /** The most stations whose km never fall, or for the sign -1 never rise. */
  private static List<Integer> longestRun(List<SourceStation> places, int sign) {
    int[] before = new int[places.size()];
    List<Integer> ends = new ArrayList<>();
    for (int index = 0; index < places.size(); index++) {
      Double km = places.get(index).km();
      if (km == null) {
        continue;
      }
      int low = 0;
      int high = ends.size();
      while (low < high) {
        int middle = (low + high) / 2;
        if (sign * places.get(ends.get(middle)).km() <= sign * km) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      before[index] = low == 0 ? -1 : ends.get(low - 1);
      if (low == ends.size()) {
        ends.add(index);
      } else {
        ends.set(low, index);
      }
    }
    List<Integer> run = new ArrayList<>();
    for (int index = ends.get(ends.size() - 1); index >= 0; index = before[index]) {
      run.add(index);
    }
    Collections.reverse(run);
    return run;
  }
}
