package org.marey.ui.typed;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.marey.base.Clock;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.PatternCall;
import org.marey.model.Series;
import org.marey.model.Service;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.Timetable;
import org.marey.model.Train;
import org.marey.model.trains.Trains;
import org.marey.planning.edits.JunctionEdits;
import org.marey.planning.edits.PatternEdits;
import org.marey.planning.edits.PlanEdits;
import org.marey.planning.edits.SeriesEdits;
import org.marey.planning.edits.StationEdits;
import org.marey.planning.edits.TimetableEdits;
import org.marey.planning.edits.TrainEdits;

/** Writes and parses the model's attributes as text, for tables and the Properties view alike. */
public final class FeatureText {
  private static final Set<EStructuralFeature> DURATIONS =
      Set.of(
          Literals.STATION__HEADWAY,
          Literals.STATION__CLEARANCE,
          Literals.SERIES__INTERVAL,
          Literals.SERIES__TOLERANCE,
          Literals.PATTERN_CALL__MIN_RUN,
          Literals.PATTERN_CALL__MAX_RUN,
          Literals.PATTERN_CALL__MIN_DWELL,
          Literals.PATTERN_CALL__MAX_DWELL,
          Literals.TRAIN_CALL__MIN_RUN,
          Literals.TRAIN_CALL__MAX_RUN,
          Literals.TRAIN_CALL__MIN_DWELL,
          Literals.TRAIN_CALL__MAX_DWELL,
          Literals.PATTERN_CALL__STOP_LOSS,
          Literals.TRAIN_CALL__STOP_LOSS,
          Literals.TRAIN_LINK__MIN,
          Literals.TRAIN_LINK__MAX,
          Literals.CROSSING__GAP,
          Literals.TIMETABLE__BOUND);

  private static final Set<EStructuralFeature> TIMES_OF_SERIES =
      Set.of(Literals.SERIES__FIRST, Literals.SERIES__LAST, Literals.SERIES__INTERVAL);

  private FeatureText() {}

  /** What {@link #set} reads back. */
  public static String text(EObject object, EStructuralFeature feature) {
    return format(feature, object.eGet(feature));
  }

  /** A value of the feature; empty for null. */
  public static String format(EStructuralFeature feature, Object value) {
    if (value == null) {
      return "";
    } else if (feature.getEType() == Literals.CLOCK_TIME) {
      return Clock.formatShort((Integer) value);
    } else if (DURATIONS.contains(feature)) {
      long seconds = ((Number) value).longValue();
      return (seconds < 0 ? "-" : "") + Clock.formatDuration(Math.abs(seconds));
    } else if (value instanceof List<?> tracks) {
      return tracks.stream().map(Object::toString).collect(Collectors.joining(" "));
    } else if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    } else if (value instanceof Double number) {
      return TypedValues.format(number);
    }
    return value instanceof StoppingPattern pattern ? pattern.getName() : value.toString();
  }

  /** The values that it may take; empty where the user types one. */
  public static List<String> choices(EObject object, EStructuralFeature feature) {
    if (feature.getEType() instanceof EEnum kinds) {
      return kinds.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    }
    if (feature.getEType() == EcorePackage.Literals.EBOOLEAN) {
      return TypedValues.YES_OR_NO;
    }
    return feature == Literals.SERVICE__PATTERN
        ? patterns(object).stream().map(StoppingPattern::getName).toList()
        : List.of();
  }

  /** Sets the feature from typed text, with all that must follow from it. */
  public static void set(EObject object, EStructuralFeature feature, String text) {
    if (feature.getName().equals("name")) {
      rename(object, feature, text);
    } else if (feature == Literals.SERVICE__PATTERN) {
      PatternEdits.assign(
          (Service) object,
          TypedValues.choice(text, "pattern", patterns(object), StoppingPattern::getName));
    } else if (TIMES_OF_SERIES.contains(feature)) {
      retime((Series) object, feature, text);
    } else if (feature == Literals.STATION__JUNCTION) {
      JunctionEdits.setJunction((Station) object, (Junction) parse(feature, text));
    } else if (JunctionEdits.OF_PLACE.contains(feature)) {
      StationEdits.samePlace((Station) object)
          .forEach(row -> row.eSet(feature, parse(feature, text)));
    } else {
      object.eSet(feature, parse(feature, text));
    }
    // A minimum pushes its maximum up, so that the two can be typed from left to right.
    if (feature == Literals.PATTERN_CALL__MIN_RUN && object instanceof PatternCall call) {
      call.setMaxRun(Math.max(call.getMinRun(), call.getMaxRun()));
    } else if (feature == Literals.PATTERN_CALL__MIN_DWELL && object instanceof PatternCall call) {
      call.setMaxDwell(Math.max(call.getMinDwell(), call.getMaxDwell()));
    }
  }

  /** Empty text gives the feature's default, which is null where it may be left out. */
  public static Object parse(EStructuralFeature feature, String text) {
    if (text.isBlank()) {
      return feature.getDefaultValue();
    } else if (feature.getEType() == Literals.CLOCK_TIME) {
      return TypedValues.time(text);
    } else if (DURATIONS.contains(feature)) {
      String typed = text.strip();
      return typed.startsWith("-")
          ? -TypedValues.duration(typed.substring(1), 1)
          : TypedValues.duration(typed, 1);
    } else if (feature.getEType() == Literals.TRACK_LIST) {
      return TypedValues.tracks(text);
    } else if (feature.getEType() == EcorePackage.Literals.EBOOLEAN) {
      return TypedValues.yes(text);
    } else if (feature.getEType() == EcorePackage.Literals.EINT
        || feature.getEType() == EcorePackage.Literals.EINTEGER_OBJECT) {
      return TypedValues.whole(text);
    } else if (feature.getEType() == EcorePackage.Literals.EDOUBLE_OBJECT) {
      return TypedValues.decimal(text);
    } else if (feature.getEType() instanceof EEnum kinds) {
      return TypedValues.choice(
              text, feature.getName(), kinds.getELiterals(), EEnumLiteral::getLiteral)
          .getInstance();
    }
    return text.strip();
  }

  private static void rename(EObject object, EStructuralFeature feature, String name) {
    if (object instanceof Station station) {
      StationEdits.rename(station, name);
    } else if (object instanceof StoppingPattern pattern) {
      PatternEdits.rename(pattern, name);
    } else if (object instanceof Series series) {
      SeriesEdits.rename(series, name);
    } else if (object instanceof Train train) {
      TrainEdits.rename(Trains.of(train), name);
    } else if (object instanceof Line line) {
      PlanEdits.renameLine(line, name);
    } else if (object instanceof Timetable timetable) {
      TimetableEdits.rename(timetable, name);
    } else {
      object.eSet(feature, parse(feature, name));
    }
  }

  private static void retime(Series series, EStructuralFeature feature, String text) {
    int first =
        feature == Literals.SERIES__FIRST
            ? TypedValues.time(text, series.getFirst())
            : series.getFirst();
    int last =
        feature == Literals.SERIES__LAST
            ? TypedValues.time(text, series.getLast())
            : Math.max(first, series.getLast());
    int interval =
        feature == Literals.SERIES__INTERVAL
            ? TypedValues.duration(text, 60)
            : series.getInterval();
    SeriesEdits.retime(series, first, last, interval);
  }

  private static List<StoppingPattern> patterns(EObject service) {
    return ((Line) service.eContainer()).getPatterns();
  }
}
