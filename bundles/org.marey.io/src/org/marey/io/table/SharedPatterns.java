package org.marey.io.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.marey.model.Line;
import org.marey.model.PatternCall;
import org.marey.model.StoppingPattern;
import org.marey.model.trains.PlannedTrain;

/** Gives each listed train of a line the pattern that it names, or else one with equal limits. */
final class SharedPatterns {
  private static final int LONGEST_STEM = 200;

  private final Line line;
  private final Function<PlannedTrain, String> wanted;
  private final Map<String, StoppingPattern> byName = new HashMap<>();
  private final Map<List<Object>, StoppingPattern> byLimits = new HashMap<>();
  private final Map<String, Integer> stemUses = new HashMap<>();

  /**
   * A named pattern that is missing, or that all its trains have left, is made from its first
   * train.
   */
  SharedPatterns(Line line, List<PlannedTrain> listed, Function<PlannedTrain, String> wanted) {
    this.line = line;
    this.wanted = wanted;
    line.getPatterns().forEach(pattern -> byName.putIfAbsent(pattern.getName(), pattern));
    Map<String, PlannedTrain> models = new LinkedHashMap<>();
    Set<String> fitting = new HashSet<>();
    for (PlannedTrain train : listed) {
      String name = wanted.apply(train);
      if (name != null) {
        models.putIfAbsent(name, train);
        if (byName.containsKey(name) && fits(byName.get(name), train)) {
          fitting.add(name);
        }
      }
    }
    models.keySet().removeAll(fitting);
    models.forEach(this::remake);
    line.getPatterns().forEach(pattern -> byLimits.putIfAbsent(limits(pattern), pattern));
  }

  /** Whether the train can belong to the pattern, differing at most in its limits. */
  boolean admits(StoppingPattern pattern, PlannedTrain train) {
    String name = wanted.apply(train);
    return (name == null || name.equals(pattern.getName())) && fits(pattern, train);
  }

  StoppingPattern of(PlannedTrain train) {
    String name = wanted.apply(train);
    if (name != null && fits(byName.get(name), train)) {
      return byName.get(name);
    }
    return byLimits.computeIfAbsent(
        limits(train.pattern()), key -> add(freeName(train.pattern()), train));
  }

  private void remake(String name, PlannedTrain train) {
    StoppingPattern pattern = byName.get(name);
    if (pattern == null) {
      add(name, train);
    } else {
      pattern.setType(train.pattern().getType());
      pattern.getCalls().clear();
      pattern.getCalls().addAll(EcoreUtil.copyAll(train.pattern().getCalls()));
    }
  }

  private StoppingPattern add(String name, PlannedTrain train) {
    StoppingPattern pattern = EcoreUtil.copy(train.pattern());
    pattern.setName(name);
    byName.put(name, pattern);
    line.getPatterns().add(pattern);
    return pattern;
  }

  /** Such as "express to Golshahr". */
  private String freeName(StoppingPattern pattern) {
    String end = pattern.getCalls().get(pattern.getCalls().size() - 1).getStation().getName();
    String stem =
        (pattern.getType() == null ? "To " : pattern.getType().replaceAll("\\p{Cc}", " ") + " to ")
            + end;
    stem = stem.substring(0, Math.min(stem.length(), LONGEST_STEM)).strip();
    String name;
    do {
      int use = stemUses.merge(stem, 1, Integer::sum);
      name = use == 1 ? stem : stem + " (" + use + ")";
    } while (byName.containsKey(name));
    return name;
  }

  private static boolean fits(StoppingPattern pattern, PlannedTrain train) {
    List<PatternCall> calls = pattern.getCalls();
    boolean fits =
        Objects.equals(pattern.getType(), train.pattern().getType())
            && calls.size() == train.calls().size();
    for (int place = 0; fits && place < calls.size(); place++) {
      fits = calls.get(place).getStation() == train.calls().get(place).station();
    }
    return fits;
  }

  private static List<Object> limits(StoppingPattern pattern) {
    List<Object> limits = new ArrayList<>();
    limits.add(pattern.getType());
    for (PatternCall call : pattern.getCalls()) {
      limits.add(call.getStation());
      limits.add(
          List.of(
              call.getMinRun(),
              call.getMaxRun(),
              call.getMinDwell(),
              call.getMaxDwell(),
              requireNonNullElse(call.getUseTracks(), List.of()),
              call.getStopWeight(),
              call.getStopLoss()));
    }
    return limits;
  }
}
