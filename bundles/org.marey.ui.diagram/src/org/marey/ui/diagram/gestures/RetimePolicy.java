package org.marey.ui.diagram.gestures;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.eclipse.draw2d.Polyline;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.requests.CreateRequest;
import org.marey.diagram.View;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.traffic.TrainPath;
import org.marey.model.StoppingPattern;
import org.marey.ui.diagram.change.Grip;
import org.marey.ui.diagram.change.LinkProposal;
import org.marey.ui.diagram.change.NewTrainProposal;
import org.marey.ui.diagram.change.Proposal;
import org.marey.ui.diagram.change.RetimeProposal;
import org.marey.ui.diagram.change.Snapping;
import org.marey.ui.diagram.change.Snapping.Snap;
import org.marey.ui.diagram.paint.ScreenResources;

/**
 * Turns the gestures of the time-distance diagram into proposals: moving trains or their handles,
 * linking two, and adding one.
 */
public final class RetimePolicy extends ProposalPolicy {
  /** How near to a call, in pixels, a link must be dropped. */
  private static final double LINK_REACH = 24;

  private final Polyline thread = new Polyline();

  /** A link's proposal parts the whole network anew, so it is kept while its ends stay. */
  private Proposal link;

  private List<Object> linkEnds;

  @Override
  public void showSourceFeedback(Request request) {
    if (request instanceof DragRequest drag && drag.grip.kind() == Grip.Kind.LINK) {
      View view = scene().view();
      thread.setForegroundColor(ScreenResources.color(Colour.INK));
      thread.setLineWidth(2);
      thread.setEndpoints(
          new Point((int) view.x(drag.startTime), (int) view.y(drag.startPlace)),
          drag.getLocation());
      if (thread.getParent() == null) {
        addFeedback(thread);
      }
    }
    super.showSourceFeedback(request);
  }

  @Override
  public void eraseSourceFeedback(Request request) {
    if (thread.getParent() != null) {
      removeFeedback(thread);
    }
    linkEnds = null;
    link = null;
    super.eraseSourceFeedback(request);
  }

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
        && scene().everything().route().patterns().contains(pattern)) {
      Point pointer = creation.getLocation();
      return scene().view().plot().contains(pointer.x, pointer.y)
          ? NewTrainProposal.propose(
              scene().document(),
              scene().everything(),
              pattern,
              scene().view(),
              pointer.x,
              pointer.y)
          : null;
    }
    return request instanceof DragRequest drag && scene().path(drag.train) != null
        ? retime(drag)
        : null;
  }

  /** To the nearest call of another train at a station where the held one calls too. */
  private Proposal link(TrainPath held, DragRequest drag) {
    View view = scene().view();
    Point pointer = drag.getLocation();
    double least = LINK_REACH;
    TrainPath target = null;
    int position = -1;
    for (TrainPath path : scene().chart().inView(view)) {
      for (int call = 0; path != held && call + 1 < path.calls(); call++) {
        double before = view.x(path.departure(call)) - pointer.x;
        double away =
            Math.abs(view.y(path.place(call)) - pointer.y)
                + Math.max(0, Math.max(view.x(path.arrival(call)) - pointer.x, -before))
                + Math.min(1, Math.abs(before) / LINK_REACH);
        if (away < least && held.callAt(path.position(call)) >= 0) {
          least = away;
          target = path;
          position = path.position(call);
        }
      }
    }
    if (target == null) {
      return LinkProposal.hint(held);
    }
    List<Object> ends = List.of(held, target, position, drag.snaps);
    if (!ends.equals(linkEnds)) {
      linkEnds = ends;
      link = LinkProposal.propose(scene().document(), held, target, position, drag.snaps);
    }
    return link;
  }

  private Proposal retime(DragRequest drag) {
    TrainPath held = scene().path(drag.train);
    if (drag.grip.kind() == Grip.Kind.LINK) {
      return link(held, drag);
    }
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
    return RetimeProposal.propose(
        scene().document(), paths, drag.grip, snap.seconds(), snap.reason());
  }
}
