package org.marey.model.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.marey.base.Clock;
import org.marey.base.Limits;
import org.marey.model.Station;

/** Collects problems, and holds the checks that several kinds of element share. */
final class ProblemCollector {
  private static final int LONGEST_NAME = 500;

  private final List<Problem> problems = new ArrayList<>();

  List<Problem> problems() {
    return problems;
  }

  void error(EObject element, EStructuralFeature feature, String cause) {
    problems.add(new Problem(true, element, feature, cause));
  }

  void warning(EObject element, EStructuralFeature feature, String cause) {
    problems.add(new Problem(false, element, feature, cause));
  }

  /** A name that no sibling has taken. */
  void uniqueName(EObject element, EStructuralFeature feature, String kind, Set<String> taken) {
    if (name(element, feature, kind) && !taken.add((String) element.eGet(feature))) {
      error(
          element,
          feature,
          "duplicate name: another " + kind + " is named " + element.eGet(feature));
    }
  }

  /** A name that every format gives back unchanged. */
  boolean name(EObject element, EStructuralFeature feature, String kind) {
    String name = (String) element.eGet(feature);
    String cause = null;
    if (name == null || name.isBlank()) {
      cause = "is missing";
    } else if (name.length() > LONGEST_NAME) {
      cause = "is longer than the limit of " + LONGEST_NAME + " characters";
    } else if (Character.isSpaceChar(name.charAt(0))
        || Character.isSpaceChar(name.charAt(name.length() - 1))) {
      cause = "begins or ends with a space";
    } else if (!isPrintable(name)) {
      cause = "holds a line break or a control character";
    }
    if (cause != null) {
      error(element, feature, "the name of the " + kind + " " + cause);
    }
    return cause == null;
  }

  /** A number within its range, if it is given. */
  boolean count(EObject element, EStructuralFeature feature, String what, int least, int most) {
    Integer value = (Integer) element.eGet(feature);
    return within(value, least, most)
        || outside(element, feature, what, "" + value, least + " to " + most);
  }

  /** A length of time within the limit, if it is given. */
  boolean duration(EObject element, EStructuralFeature feature, String what, int least) {
    Integer value = (Integer) element.eGet(feature);
    return within(value, least, Limits.TIME)
        || outside(
            element,
            feature,
            what,
            value + " s",
            least + " s to " + Clock.formatDuration(Limits.TIME));
  }

  /** A time of day within its range, if it is given. */
  boolean time(EObject element, EStructuralFeature feature, String what, int least, int most) {
    Integer value = (Integer) element.eGet(feature);
    return within(value, least, most)
        || outside(
            element,
            feature,
            what,
            Clock.format(value),
            Clock.format(least) + " to " + Clock.format(most));
  }

  /** A decimal number no further from zero than this, if it is given. */
  void decimal(EObject element, EStructuralFeature feature, String what, int most) {
    Double value = (Double) element.eGet(feature);
    if (value != null && !(Math.abs(value) <= most)) {
      outside(element, feature, what, "" + value, -most + " to " + most);
    }
  }

  /** A choice of tracks that the station has, if both are given. */
  void tracks(EObject element, EStructuralFeature feature, List<Integer> tracks, Station station) {
    if (tracks == null || station == null) {
      return;
    }
    int last = station.getTracks() + station.getSharedTracks();
    Set<Integer> seen = new HashSet<>();
    for (int track : tracks) {
      if (track < 1 || track > last) {
        error(
            element,
            feature,
            "there is no track "
                + track
                + "; "
                + station.getName()
                + (last == 1 ? " has only track 1" : " has the tracks 1 to " + last));
        return;
      } else if (!seen.add(track)) {
        error(element, feature, "track " + track + " is listed twice");
        return;
      }
    }
  }

  /** A minimum that is not above its maximum. */
  void ordered(EObject element, EStructuralFeature feature, String what, int least, int most) {
    if (least > most) {
      error(
          element,
          feature,
          "the minimum " + what + " (" + least + " s) is above the maximum (" + most + " s)");
    }
  }

  private boolean outside(
      EObject element, EStructuralFeature feature, String what, String value, String range) {
    error(element, feature, what + " is " + value + ", but must be from " + range);
    return false;
  }

  private static boolean within(Integer value, int least, int most) {
    return value == null || value >= least && value <= most;
  }

  private static boolean isPrintable(String name) {
    for (int place = 0; place < name.length(); place++) {
      if (Character.isISOControl(name.charAt(place)) || name.charAt(place) >= 0xFFFE) {
        return false;
      }
    }
    return true;
  }
}
