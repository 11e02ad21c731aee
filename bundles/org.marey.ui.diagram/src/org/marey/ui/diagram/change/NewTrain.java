package org.marey.ui.diagram.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.marey.base.Clock;
import org.marey.diagram.TimeDistanceChart;
import org.marey.diagram.View;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.StoppingPattern;
import org.marey.model.trains.Trains;
import org.marey.planning.Snapshots;
import org.marey.planning.edits.TrainEdits;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.PlanCommand;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;

/** Adds a train of a pattern so that it runs through a point of the diagram. */
public final class NewTrain {
  private static final String NAME = "new train";

  private NewTrain() {}

  /** The pattern is one of the current line. */
  public static Proposal propose(
      PlanDocument document, StoppingPattern pattern, View view, double x, double y) {
    Line scratch = lineWith(pattern, 0);
    Traffic traffic = Traffic.of(scratch, List.of(alone(document, scratch)));
    TrainPath path = traffic.paths().get(0);
    double wanted = view.time().value(x) - timeAt(new TimeDistanceChart(traffic), path, view, y);
    int departure = Math.max(0, Snapping.round(view, wanted));
    return new Proposal(
        List.of(among(document, alone(document, lineWith(pattern, departure)))),
        Set.of(NAME),
        List.of(
            "Click to add a train: " + pattern.getName(),
            Grip.TRAIN.title(path) + " at " + Clock.format(departure)),
        new PlanCommand(
            "Add Train",
            () ->
                document.select(
                    List.of(TrainRef.of(Trains.of(TrainEdits.add(pattern, departure)))), null)));
  }

  /** When the path is at this height, or at its nearer end. */
  private static double timeAt(TimeDistanceChart chart, TrainPath path, View view, double y) {
    for (int call = 1; call < path.calls(); call++) {
      double from = view.y(chart.place(path, call - 1));
      double share = (y - from) / (view.y(chart.place(path, call)) - from);
      if (share >= 0 && share <= 1) {
        return path.departure(call - 1) + share * (path.arrival(call) - path.departure(call - 1));
      }
    }
    return path.departure(chart.nearestCall(view, path, y));
  }

  /** A copy of the pattern's line with nothing but one train of it. */
  private static Line lineWith(StoppingPattern pattern, int departure) {
    Line original = (Line) pattern.eContainer();
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Line line = MareyFactory.eINSTANCE.createLine();
    line.setName(original.getName());
    line.getStations().addAll(copier.copyAll(original.getStations()));
    line.getPatterns().add((StoppingPattern) copier.copy(pattern));
    copier.copyReferences();
    TrainEdits.add(line.getPatterns().get(0), departure).setName(NAME);
    return line;
  }

  private static Schedule alone(PlanDocument document, Line line) {
    return Schedule.alone(Snapshots.of(line, document.plan().getDispatch()).get(0));
  }

  private static Schedule among(PlanDocument document, Schedule single) {
    for (Schedule schedule : document.shown().schedules(document.line())) {
      if (schedule.corridor().direction() == single.corridor().direction()) {
        List<CorridorTrain> trains = new ArrayList<>(schedule.corridor().trains());
        trains.add(single.corridor().train(0));
        return Schedules.withTrains(schedule, trains);
      }
    }
    return single;
  }
}
