package org.marey.analysis.clash;

import java.util.List;
import java.util.stream.IntStream;
import org.marey.analysis.PlanLookup;
import org.marey.analysis.answer.TrainKey;
import org.marey.model.Dispatch;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.TrainCall;
import org.marey.model.TrainLink;
import org.marey.model.trains.Links;
import org.marey.model.trains.PlannedLink;
import org.marey.model.trains.PlannedTrain;
import org.marey.planning.Snapshots;
import org.marey.planning.edits.TrainEdits;
import org.marey.solver.snapshot.Network;

/** Applies a {@link Loosening} to the plan whose clash it resolves. */
public final class LooseningEdit {
  private LooseningEdit() {}

  /** A repeated link, or a strict series, becomes looser for all its trains. */
  public static void apply(Plan plan, Clash clash, Loosening loosening) {
    Limit limit = loosening.limit();
    Network network = clash.network();
    int value = limit.loosenedValue(network, loosening.seconds());
    if (limit.kind() == Limit.Kind.DISPATCH) {
      plan.setDispatch(Dispatch.FREE);
    } else if (limit.isOfLink()) {
      // The snapshot lists the links in the order in which the plan yields them.
      PlannedLink planned =
          Links.of(plan).get(limit.within(Snapshots.network(plan), network).owner());
      if (planned.source() instanceof Series series) {
        series.setTolerance(series.getTolerance() + loosening.seconds());
      } else if (limit.kind() == Limit.Kind.LINK_MAX) {
        ((TrainLink) planned.source()).setMax(value);
      } else {
        ((TrainLink) planned.source()).setMin(value);
      }
    } else {
      PlannedTrain train = PlanLookup.train(plan, TrainKey.of(network.train(limit.owner())));
      TrainCall call = TrainEdits.ownCall(train, limit.call());
      switch (limit.kind()) {
        case MAX_DWELL -> call.setMaxDwell(value);
        case MAX_RUN -> call.setMaxRun(value);
        case USE_TRACKS -> call.setUseTracks(allTracks(network, limit));
        case LATEST_DEPARTURE -> pinToWindow(call).setLatestDeparture(value);
        default -> pinToWindow(call).setEarliestDeparture(value);
      }
    }
  }

  private static List<Integer> allTracks(Network network, Limit limit) {
    int station = network.train(limit.owner()).call(limit.call()).station();
    return IntStream.rangeClosed(1, network.station(station).lastTrack()).boxed().toList();
  }

  /** So that one end can move while the other stays. */
  private static TrainCall pinToWindow(TrainCall call) {
    if (call.getPinnedDeparture() != null) {
      call.setEarliestDeparture(call.getPinnedDeparture());
      call.setLatestDeparture(call.getPinnedDeparture());
      call.setPinnedDeparture(null);
    }
    return call;
  }
}
