package org.marey.ui.diagram.line;

import java.util.ArrayList;
import java.util.List;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.traffic.ChartRoute;
import org.marey.diagram.traffic.PatternColours;
import org.marey.model.Line;
import org.marey.model.PatternCall;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.planning.edits.Routes;

/** The Line page shows where a pattern stops in such a column. */
record PatternColumn(StoppingPattern pattern, Colour colour, int x) {
  static final int START = 700;
  static final int WIDTH = 26;

  static List<PatternColumn> of(Line line) {
    PatternColours colours = new PatternColours(line);
    List<PatternColumn> columns = new ArrayList<>();
    for (StoppingPattern pattern : ChartRoute.of(line).patterns()) {
      columns.add(
          new PatternColumn(pattern, colours.of(pattern).colour(), START + columns.size() * WIDTH));
    }
    return columns;
  }

  /** Null where the pattern does not run. */
  PatternCall call(Station station) {
    return pattern.getCalls().stream()
        .filter(call -> station != null && Routes.isSamePlace(call.getStation(), station))
        .findFirst()
        .orElse(null);
  }
}
