package org.marey.ui.diagram.parts;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.marey.base.Clock;
import org.marey.diagram.Symbols;
import org.marey.diagram.View;
import org.marey.diagram.traffic.Mark;
import org.marey.diagram.traffic.TrainPath;
import org.marey.planning.times.Requested;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.diagram.overlay.Overlay.Ghost;
import org.marey.ui.diagram.scene.Callout;
import org.marey.ui.diagram.scene.ChartScene;
import org.marey.ui.document.ShownTimes;
import org.marey.ui.document.TrainRef;

/** Tells what the pointer rests on: a train's times and delay, a handle, a conflict. */
public final class Tooltips {
  private final GraphicalViewer viewer;
  private final ChartScene scene;
  private final Callout callout = new Callout();

  private Tooltips(GraphicalViewer viewer, ChartScene scene) {
    this.viewer = viewer;
    this.scene = scene;
  }

  /** For as long as the viewer's control lives. */
  public static void install(GraphicalViewer viewer, ChartScene scene) {
    Tooltips tooltips = new Tooltips(viewer, scene);
    viewer.getControl().addListener(SWT.MouseHover, tooltips::show);
    for (int kind : List.of(SWT.MouseMove, SWT.MouseDown, SWT.MouseExit, SWT.KeyDown)) {
      viewer.getControl().addListener(kind, event -> tooltips.hide());
    }
    scene.viewport().addListener(tooltips::hide);
  }

  private void show(Event event) {
    IFigure layer =
        LayerManager.Helper.find(viewer.getContents()).getLayer(LayerConstants.FEEDBACK_LAYER);
    if ((event.stateMask & SWT.BUTTON_MASK) != 0
        || !layer.getChildren().isEmpty()
        || !scene.isReady()
        || !scene.view().plot().contains(event.x, event.y)) {
      return;
    }
    Point pointer = new Point(event.x, event.y);
    Object model = viewer.findObjectAt(pointer).getModel();
    List<String> words = List.of();
    if (viewer.findHandleAt(pointer) instanceof TimeHandle handle) {
      words = handle.words();
    } else if (model instanceof Ghost ghost) {
      words = List.of(ghost.label(), "Click to take this path");
    } else if (model instanceof TrainRef train) {
      words = words(train, pointer);
    }
    List<Mark> marks = marksAt(pointer);
    if (!words.isEmpty() || !marks.isEmpty()) {
      layer.add(callout);
      boolean falling = model instanceof TrainRef train && scene.path(train).falls();
      callout.show(words, marks, pointer, falling, scene.viewport().area());
    }
  }

  private void hide() {
    if (callout.getParent() != null) {
      callout.getParent().remove(callout);
    }
  }

  private List<String> words(TrainRef train, Point pointer) {
    TrainPath path = scene.path(train);
    int last = path.calls() - 1;
    int call = scene.chart().nearestCall(scene.view(), path, pointer.y);
    List<String> words = new ArrayList<>();
    words.add(
        path.name()
            + scene
                .document()
                .train(train)
                .map(one -> "  ·  " + one.pattern().getName())
                .orElse(""));
    words.add(
        "%s %s  →  %s %s"
            .formatted(
                station(path, 0),
                Clock.formatShort(path.departure(0)),
                station(path, last),
                Clock.formatShort(path.arrival(last))));
    String times =
        path.arrival(call) == path.departure(call)
            ? "passes " + Clock.format(path.arrival(call))
            : "arrives %s, leaves %s"
                .formatted(Clock.format(path.arrival(call)), Clock.format(path.departure(call)));
    words.add(
        station(path, call)
            + ": "
            + times
            + (path.track(call) == Schedule.NO_TRACK ? "" : ", track " + path.track(call))
            + (path.isPinned(call) ? ", pinned" : ""));
    Network network = path.schedule().network();
    if (network.turnsFrom(path.index()) != Network.NO_TRAIN) {
      words.add("Takes over from " + network.train(network.turnsFrom(path.index())).name());
    }
    if (path.turnsAt(last)) {
      words.add("Turns into " + network.train(network.turnsInto(path.index())).name());
    }
    int delay = path.schedule().delay(path.index());
    int weight = network.train(path.index()).weight();
    int late =
        scene
            .document()
            .train(train)
            .map(one -> Requested.lateness(one, path.schedule(), path.index()))
            .orElse(delay);
    if (late != delay) {
      words.add(
          Clock.formatDuration(Math.abs(late))
              + (late < 0 ? " earlier" : " later")
              + " than requested before it was pinned");
    }
    if (scene.document().shown().source() == ShownTimes.Source.REQUESTED) {
      words.add("As requested, without delay");
    } else if (delay == 0) {
      words.add(late == 0 ? "No delay" : "No delay against its pins");
    } else {
      words.add(
          "Delay "
              + Clock.formatDuration(delay)
              + (weight == 1 ? "" : ", weighted " + Clock.formatDuration((long) weight * delay)));
    }
    return words;
  }

  private List<Mark> marksAt(Point pointer) {
    View view = scene.view();
    return scene.chart().traffic().marks().stream()
        .filter(mark -> Math.abs(view.x(mark.time()) - pointer.x) <= Symbols.RADIUS)
        .filter(mark -> Math.abs(view.y(scene.chart().place(mark)) - pointer.y) <= Symbols.RADIUS)
        .toList();
  }

  private static String station(TrainPath path, int call) {
    return path.station(call).name();
  }
}
