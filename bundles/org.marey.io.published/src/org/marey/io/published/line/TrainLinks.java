package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.marey.base.text.Wording;
import org.marey.model.LinkEnd;
import org.marey.model.LinkKind;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.TrainLink;

/**
 * Turns published links into those of a plan. It leaves out those of trains that the plan lacks.
 */
final class TrainLinks {
  private final List<PublishedLink> links;
  private final Map<Working, EstimatedRun> runs = new IdentityHashMap<>();

  /** Tells the runs their turns, before their times are fitted. */
  TrainLinks(List<PublishedLink> published, List<EstimatedRun> all) {
    all.forEach(run -> runs.put(run.working, run));
    links =
        published.stream()
            .filter(link -> runs.containsKey(link.from()) && runs.containsKey(link.to()))
            .toList();
    for (PublishedLink link : links) {
      EstimatedRun from = runs.get(link.from());
      EstimatedRun to = runs.get(link.to());
      if (link.kind() == LinkKind.TURN && endsAsPublished(from, to)) {
        from.turnsInto = to;
        to.turnsFrom = from;
      }
    }
  }

  /** The runs are trains of the plan by now. */
  void addTo(Plan plan, ImportNotes report) {
    List<String> lost = new ArrayList<>();
    int turns = 0;
    for (PublishedLink link : links) {
      EstimatedRun from = runs.get(link.from());
      EstimatedRun to = runs.get(link.to());
      boolean turn = link.kind() == LinkKind.TURN;
      int call = turn ? from.calls() - 1 : firstCall(from, link.station());
      int toCall = turn ? 0 : firstCall(to, link.toStation());
      if (call < 0 || toCall < 0) {
        continue;
      }
      int published = to.departure[toCall] - from.arrival[call];
      if (turn ? from.turnsInto != to : published < 0) {
        lost.add(from.name + " to " + to.name);
        continue;
      }
      TrainLink made = MareyFactory.eINSTANCE.createTrainLink();
      made.setKind(link.kind());
      made.setFrom(end(from, turn ? -1 : call));
      made.setTo(end(to, turn ? -1 : toCall));
      made.setMin(Math.min(link.least(), published));
      plan.getLinks().add(made);
      turns += turn ? 1 : 0;
    }
    report.drop("Turns and connections that the published times or the stretch rule out", lost);
    if (!plan.getLinks().isEmpty()) {
      report.assume(
          "The plan has "
              + Wording.count(turns, "turn")
              + " and "
              + Wording.count(plan.getLinks().size() - turns, "connection")
              + "; none asks for more time than is published.");
    }
  }

  private static boolean endsAsPublished(EstimatedRun from, EstimatedRun to) {
    List<Halt> halts = from.working.halts();
    return from.halts[from.calls() - 1] == halts.get(halts.size() - 1)
        && to.halts[0] == to.working.halts().get(0);
  }

  private static int firstCall(EstimatedRun run, String station) {
    return IntStream.range(0, run.calls())
        .filter(call -> run.halts[call].station().equals(station))
        .findFirst()
        .orElse(-1);
  }

  private static LinkEnd end(EstimatedRun run, int call) {
    LinkEnd end = MareyFactory.eINSTANCE.createLinkEnd();
    end.setService(run.train);
    if (call >= 0) {
      end.setStation(run.train.getPattern().getCalls().get(call).getStation());
    }
    return end;
  }
}
