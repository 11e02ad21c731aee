package org.marey.ui.diagram.gestures;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.requests.LocationRequest;
import org.marey.ui.diagram.change.Grip;
import org.marey.ui.document.TrainRef;

/**
 * Carries one step of a drag on a train to the chart's edit policy. Its start is in the chart's
 * terms, so that it can scroll.
 */
final class DragRequest extends LocationRequest {
  final TrainRef train;
  final Grip grip;
  final double startTime;
  final double startPlace;
  final boolean snaps;

  DragRequest(
      TrainRef train,
      Grip grip,
      double startTime,
      double startPlace,
      Point pointer,
      boolean snaps) {
    super("drag train");
    this.train = train;
    this.grip = grip;
    this.startTime = startTime;
    this.startPlace = startPlace;
    this.snaps = snaps;
    setLocation(pointer);
  }
}
