package org.marey.ui.diagram.gestures;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.requests.CreateRequest;
import org.marey.diagram.View;
import org.marey.diagram.traffic.TrainPath;
import org.marey.model.StoppingPattern;
import org.marey.ui.diagram.change.Grip;
import org.marey.ui.diagram.change.NewTrain;
import org.marey.ui.diagram.change.Proposal;
import org.marey.ui.diagram.change.Retiming;
import org.marey.ui.diagram.change.Snapping;
import org.marey.ui.diagram.change.Snapping.Snap;

/** The gestures of the time-distance diagram: moving trains, their handles, and adding one. */
public final class RetimePolicy extends ProposalPolicy {
  @Override
  public EditPart getTargetEditPart(Request request) {
    return request instanceof CreateRequest ? getHost() : null;
  }

  @Override
  public void showTargetFeedback(Request request) {
    if (request instanceof CreateRequest creation) {
      show(request, creation.getLocation());
    }
  }

  @Override
  public void eraseTargetFeedback(Request request) {
    if (request instanceof CreateRequest) {
      erase();
    }
  }

  @Override
  Proposal propose(Request request) {
    if (request instanceof CreateRequest creation
        && creation.getNewObjectType() instanceof StoppingPattern pattern
        && pattern.eContainer() == scene().document().line()) {
      Point pointer = creation.getLocation();
      return scene().view().plot().contains(pointer.x, pointer.y)
          ? NewTrain.propose(scene().document(), pattern, scene().view(), pointer.x, pointer.y)
          : null;
    }
    return request instanceof DragRequest drag && scene().path(drag.train) != null
        ? retime(drag)
        : null;
  }

  private Proposal retime(DragRequest drag) {
    TrainPath held = scene().path(drag.train);
    List<TrainPath> paths = new ArrayList<>(List.of(held));
    if (drag.grip.equals(Grip.TRAIN)) {
      scene().selected().stream().filter(path -> path != held).forEach(paths::add);
    }
    View view = scene().view();
    double seconds = view.time().value(drag.getLocation().x) - drag.startTime;
    List<TrainPath> others = new ArrayList<>(scene().chart().inView(view));
    others.removeAll(new HashSet<>(paths));
    Snap snap =
        drag.snaps
            ? Snapping.snap(view, held, drag.grip, seconds, others)
            : new Snap((int) Math.round(seconds), null);
    return Retiming.propose(scene().document(), paths, drag.grip, snap.seconds(), snap.reason());
  }
}
