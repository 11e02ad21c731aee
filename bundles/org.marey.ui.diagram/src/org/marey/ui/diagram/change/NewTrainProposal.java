package org.marey.ui.diagram.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.marey.base.Clock;
import org.marey.diagram.TimeDistanceChart;
import org.marey.diagram.View;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.StoppingPattern;
import org.marey.model.trains.Trains;
import org.marey.planning.Snapshots;
import org.marey.planning.edits.TrainEdits;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.PlanCommand;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;

/**
 * Turns a click with a palette tool into a new train that runs through that point of the diagram.
 */
public final class NewTrainProposal {
  /** No train of a plan has a name that ends in a space. */
  private static final String NAME = "new train ";

  private NewTrainProposal() {}

  /** The pattern runs on the route of the traffic. */
  public static Proposal propose(
      PlanDocument document,
      Traffic traffic,
      StoppingPattern pattern,
      View view,
      double x,
      double y) {
    Network network = document.network();
    Network single = network.withTrains(List.of(train(document, pattern, 0)), List.of());
    TrainPath path = traffic.pathOf(Schedule.alone(single), 0, Colour.INK);
    double wanted = view.time().value(x) - timeAt(new TimeDistanceChart(traffic), path, view, y);
    int departure = Math.max(0, Snapping.round(view, wanted));
    List<NetworkTrain> trains = new ArrayList<>(network.trains());
    trains.add(train(document, pattern, departure));
    Network part = ShownTrains.partOf(network.withTrains(trains, network.links()), path.id());
    return new Proposal(
        List.of(ShownTrains.asShown(document.shown(), part)),
        Set.of(path.id()),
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
      if (path.runsOnRoute(call) && share >= 0 && share <= 1) {
        return path.departure(call - 1) + share * (path.arrival(call) - path.departure(call - 1));
      }
    }
    return path.departure(chart.nearestCall(view, path, y));
  }

  /** The pattern's calls, with the indices that its stations and sections have in the snapshot. */
  private static NetworkTrain train(PlanDocument document, StoppingPattern pattern, int departure) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Plan scratch = MareyFactory.eINSTANCE.createPlan();
    for (Line original : document.plan().getLines()) {
      Line line = MareyFactory.eINSTANCE.createLine();
      line.setName(original.getName());
      line.getStations().addAll(copier.copyAll(original.getStations()));
      if (original == pattern.eContainer()) {
        line.getPatterns().add((StoppingPattern) copier.copy(pattern));
      }
      scratch.getLines().add(line);
    }
    copier.copyReferences();
    TrainEdits.add((StoppingPattern) copier.get(pattern), departure).setName(NAME);
    return Snapshots.network(scratch).train(0);
  }
}
