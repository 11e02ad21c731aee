package org.marey.ui.diagram.change;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.marey.model.Line;
import org.marey.model.Station;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.planning.edits.TrainEdits;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.ShownTimes;
import org.marey.ui.document.TrainRef;

/** Holds the copied trains of one document. They belong to their line, as their patterns do. */
public final class TrainClipboard {
  private static final int USUAL_OFFSET = 600;

  private final PlanDocument document;
  private List<Copied> copied = List.of();
  private Line line;
  private int lastStart;

  private record Copied(PlannedTrain train, int departure) {}

  private TrainClipboard(PlanDocument document) {
    this.document = document;
  }

  /** The one clipboard of the document. */
  public static TrainClipboard of(PlanDocument document) {
    return document.companion(TrainClipboard.class, TrainClipboard::new);
  }

  /** Keeps the trains as they are now, with the departures that are on show. */
  public void copy(List<TrainRef> trains) {
    line = document.line();
    copied = trains.stream().map(this::copy).toList();
    lastStart = start();
  }

  /** Whether it holds trains for the current line. */
  public boolean canPaste() {
    return !copied.isEmpty() && line == document.line();
  }

  /**
   * Adds and selects the copies, which keep their distances from each other.
   *
   * @param start when the first leaves; null for ten minutes after the last paste
   */
  public void paste(Integer start) {
    lastStart = Math.max(0, start != null ? start : lastStart + USUAL_OFFSET);
    document.edit(
        copied.size() == 1 ? "Paste Train" : "Paste Trains",
        () -> {
          List<TrainRef> pasted = new ArrayList<>();
          for (Copied one : copied) {
            PlannedTrain train = Trains.of(TrainEdits.copy(onItsRoute(one.train()), 0));
            PlannedCall first = train.calls().get(0);
            int requested = first.earliestDeparture() == null ? 0 : first.earliestDeparture();
            TrainEdits.shiftRequest(train, one.departure() - start() + lastStart - requested);
            pasted.add(TrainRef.of(train));
          }
          document.select(pasted, null);
        });
  }

  private Copied copy(TrainRef ref) {
    PlannedTrain train = document.train(ref).orElseThrow();
    ShownTimes.Placed placed = document.shown().find(ref).orElseThrow();
    return new Copied(onItsRoute(train), placed.schedule().departureOfCall(placed.train(), 0));
  }

  /** With its own copy of what it stores, less the stations that its pattern has lost since. */
  private static PlannedTrain onItsRoute(PlannedTrain train) {
    List<Station> route =
        train.pattern().getCalls().stream().map(call -> call.getStation()).toList();
    return new PlannedTrain(
        train.name(),
        EcoreUtil.copy(train.service()),
        train.number(),
        train.weight(),
        train.calls(),
        train.overrides().stream()
            .filter(own -> route.contains(own.getStation()))
            .map(EcoreUtil::copy)
            .toList());
  }

  private int start() {
    return copied.stream().mapToInt(Copied::departure).min().orElse(0);
  }
}
