package org.marey.planning.edits;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;

/** Changes which lines a plan has. */
public final class PlanEdits {
  private PlanEdits() {}

  /** A new line of so many stations, with no patterns yet. */
  public static Line addLine(Plan plan, int stations) {
    Line line = MareyFactory.eINSTANCE.createLine();
    line.setName(Names.free("Line 1", names(plan)));
    plan.getLines().add(line);
    for (int index = 0; index < stations; index++) {
      StationEdits.insert(line, index);
    }
    return line;
  }

  /** Stored timetables follow. */
  public static void renameLine(Line line, String typed) {
    String name = Names.checked("line", typed, line.getName(), names((Plan) line.eContainer()));
    TimetableEdits.runs(line).forEach(run -> run.setLine(name));
    TimetableEdits.keepingCurrent(line, () -> line.setName(name));
  }

  /** With its trains, their stored times and links, and the flat crossings that lead onto it. */
  public static void deleteLine(Line line) {
    Plan plan = (Plan) line.eContainer();
    TimetableEdits.runs(line).forEach(TimetableEdits::remove);
    line.getTrains().clear();
    line.getSeries().clear();
    line.getPatterns().clear();
    Dependents.dropLinksOfLostTrains(plan);
    line.getStations().forEach(JunctionEdits::separate);
    plan.getLines().remove(line);
  }

  /** Moves all that the other plan holds into this one. */
  public static void replaceContents(Plan plan, Plan other) {
    for (EStructuralFeature feature : plan.eClass().getEAllStructuralFeatures()) {
      Object value = other.eGet(feature);
      plan.eSet(feature, value instanceof List<?> parts ? List.copyOf(parts) : value);
    }
  }

  private static List<String> names(Plan plan) {
    return plan.getLines().stream().map(Line::getName).toList();
  }
}
