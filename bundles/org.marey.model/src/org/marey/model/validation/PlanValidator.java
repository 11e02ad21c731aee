package org.marey.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.marey.base.InputException;
import org.marey.base.Limits;
import org.marey.model.Crossing;
import org.marey.model.Line;
import org.marey.model.MareyPackage;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.Service;
import org.marey.model.Station;
import org.marey.model.Timetable;
import org.marey.model.Train;
import org.marey.model.topology.Topology;
import org.marey.model.trains.Trains;

/**
 * Checks that a plan makes sense. Whether it has a timetable is the solver's question: windows that
 * clash are no error here. The time taken grows with the size of the model, so it can follow every
 * edit. Once this class is loaded, EMF's Diagnostician uses it for plans.
 */
public final class PlanValidator implements EValidator {
  /** The validator that is registered for the package. */
  public static final PlanValidator INSTANCE = new PlanValidator();

  private static final String SOURCE = "org.marey.model";

  static {
    EValidator.Registry.INSTANCE.put(MareyPackage.eINSTANCE, INSTANCE);
  }

  private PlanValidator() {}

  /** Errors and warnings, in plan order. */
  public static List<Problem> problems(Plan plan) {
    ProblemCollector report = new ProblemCollector();
    if (plan.getLines().isEmpty()) {
      report.warning(plan, Literals.PLAN__LINES, "the plan has no line yet");
    }
    if (isWithinLimits(plan, report)) {
      Topology topology = new Topology(plan.getLines());
      Set<String> names = new HashSet<>();
      for (Line line : plan.getLines()) {
        report.uniqueName(line, Literals.LINE__NAME, "line", names);
        new LineCheck(line, topology, report).run();
      }
      countCrossings(plan, topology, report);
      new LinkCheck(plan, topology, report).run();
    }
    Set<String> names = new HashSet<>();
    for (Timetable timetable : plan.getTimetables()) {
      report.uniqueName(timetable, Literals.TIMETABLE__NAME, "timetable", names);
      TimetableCheck.run(timetable, report);
    }
    return report.problems();
  }

  /** The errors in the times of a timetable, whichever plan it is for. */
  public static List<Problem> errors(Timetable timetable) {
    ProblemCollector report = new ProblemCollector();
    TimetableCheck.run(timetable, report);
    return report.problems();
  }

  /** What keeps the plan from being solved; empty for a valid plan. */
  public static List<Problem> errors(Plan plan) {
    return problems(plan).stream().filter(Problem::error).toList();
  }

  /** Refuses a plan with errors. Each message begins with the source, such as a file name. */
  public static void requireValid(Plan plan, String source) throws InputException {
    List<Problem> errors = errors(plan);
    if (!errors.isEmpty()) {
      throw new InputException(
          errors.stream().map(error -> source + ": " + error.message()).toList());
    }
  }

  /**
   * A plan is checked as a whole, so its parts add nothing. A diagnostic's data is element and
   * feature.
   */
  @Override
  public boolean validate(
      EObject object, DiagnosticChain diagnostics, Map<Object, Object> context) {
    List<Problem> problems = object instanceof Plan plan ? problems(plan) : List.of();
    if (diagnostics != null) {
      for (Problem problem : problems) {
        diagnostics.add(
            new BasicDiagnostic(
                problem.error() ? Diagnostic.ERROR : Diagnostic.WARNING,
                SOURCE,
                0,
                problem.message(),
                new Object[] {problem.element(), problem.feature()}));
      }
    }
    return problems.stream().noneMatch(Problem::error);
  }

  @Override
  public boolean validate(
      EClass type, EObject object, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return validate(object, diagnostics, context);
  }

  @Override
  public boolean validate(
      EDataType type, Object value, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return true;
  }

  /** Counts without expanding any series, so that an absurd one is refused at once. */
  private static boolean isWithinLimits(Plan plan, ProblemCollector report) {
    long trains = 0;
    long calls = 0;
    for (Line line : plan.getLines()) {
      for (Train train : line.getTrains()) {
        trains++;
        calls += calls(train);
      }
      for (Series series : line.getSeries()) {
        long size = Math.max(0, Trains.size(series));
        trains += size;
        calls += size * calls(series);
      }
    }
    if (trains > Limits.TRAINS) {
      report.error(
          plan,
          Literals.PLAN__LINES,
          "the plan has " + trains + " trains; the limit is " + Limits.TRAINS);
    } else if (calls > Limits.CALLS) {
      report.error(
          plan,
          Literals.PLAN__LINES,
          "the plan's trains make " + calls + " calls; the limit is " + Limits.CALLS);
    }
    return trains <= Limits.TRAINS && calls <= Limits.CALLS;
  }

  private static void countCrossings(Plan plan, Topology topology, ProblemCollector report) {
    long count = 0;
    for (Line line : plan.getLines()) {
      for (Station station : line.getStations()) {
        for (Crossing crossing : station.getCrossings()) {
          if (crossing.getNeighbour() != null && crossing.getOtherNeighbour() != null) {
            count +=
                (long) topology.neighbours(station, crossing.getNeighbour().getName()).size()
                    * topology.neighbours(station, crossing.getOtherNeighbour().getName()).size();
          }
        }
      }
    }
    if (count > Limits.CROSSINGS) {
      report.error(
          plan,
          Literals.PLAN__LINES,
          "the plan has " + count + " flat crossings; the limit is " + Limits.CROSSINGS);
    }
  }

  private static int calls(Service service) {
    return service.getPattern() == null ? 0 : service.getPattern().getCalls().size();
  }
}
