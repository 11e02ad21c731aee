package org.marey.ui.diagram.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.gef.commands.Command;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.marey.diagram.Scale;
import org.marey.diagram.traffic.Mark;
import org.marey.diagram.traffic.TrainPath;
import org.marey.model.trains.PlannedTrain;
import org.marey.planning.edits.TimetableEdits;
import org.marey.planning.edits.TrainEdits;
import org.marey.ui.diagram.change.Grip;
import org.marey.ui.diagram.change.RetimeProposal;
import org.marey.ui.diagram.change.TrainClipboard;
import org.marey.ui.diagram.page.ConditionalAction;
import org.marey.ui.diagram.scene.ChartScene;
import org.marey.ui.document.DiagramChoice;
import org.marey.ui.document.DiagramPlace;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;

/** Holds the actions that keys, menus and buttons run on the selected trains of a chart. */
final class TrainActions {
  final ConditionalAction copy = new ConditionalAction("Copy", this::hasSelection, this::copy);
  final ConditionalAction cut = new ConditionalAction("Cut", this::hasSelection, this::cut);
  final ConditionalAction delete =
      new ConditionalAction("Delete", this::hasSelection, this::delete);
  final ConditionalAction paste;
  final ConditionalAction selectAll;
  final ConditionalAction pin =
      new ConditionalAction("Pin", this::hasSelection, this::togglePins)
          .with("pin", "Pin the selected trains so that solving keeps them, or unpin them (P)");

  final ConditionalAction next =
      new ConditionalAction("Next", this::hasMarks, this::visitNext)
          .with("next", "Go to the next conflict, crossing or overtake, and select its trains (N)");

  private final ChartScene scene;
  private final PlanDocument document;
  private final TrainClipboard clipboard;
  private double visited = Double.NaN;

  /** The supplier gives the time under the pointer, or null while that is off the plot. */
  TrainActions(ChartScene scene, Supplier<Integer> pointerTime) {
    this.scene = scene;
    document = scene.document();
    clipboard = TrainClipboard.of(document);
    paste =
        new ConditionalAction(
            "Paste", clipboard::canPaste, () -> clipboard.paste(pointerTime.get()));
    selectAll = new ConditionalAction("Select All", () -> document.select(scene.trains(), scene));
  }

  void fill(IMenuManager menu) {
    menu.add(
        new ConditionalAction(
                hasSelection() && allPinned() ? "Unpin\tP" : "Pin\tP", this::hasSelection, pin::run)
            .refreshed());
    menu.add(
        new ConditionalAction("One Minute Earlier\tLeft", this::hasSelection, () -> nudge(-60))
            .refreshed());
    menu.add(
        new ConditionalAction("One Minute Later\tRight", this::hasSelection, () -> nudge(60))
            .refreshed());
    menu.add(
        new ConditionalAction(
                "Release Chosen Tracks",
                () -> planned().stream().anyMatch(TrainEdits::hasChosenTrack),
                () ->
                    document.edit(
                        label("Release Tracks of"),
                        () -> planned().forEach(TrainEdits::releaseTracks)))
            .refreshed());
    menu.add(
        new ConditionalAction(
                "Show Its Way",
                this::hasSelection,
                () -> DiagramChoice.of(document).showWay(planned().get(0).pattern()))
            .refreshed());
    menu.add(new Separator());
    List.of(cut, copy, paste, delete, selectAll).forEach(action -> menu.add(action.refreshed()));
  }

  boolean hasSelection() {
    return !scene.selected().isEmpty();
  }

  void nudge(int seconds) {
    Command move =
        RetimeProposal.propose(document, scene.selected(), Grip.TRAIN, seconds, null).command();
    document.commandStack().execute(move);
  }

  /** Selects the train that leaves next, or for -1 the one before. */
  void step(int way) {
    List<TrainPath> paths =
        scene.chart().traffic().paths().stream()
            .sorted(Comparator.comparingInt(path -> path.departure(path.firstShown())))
            .toList();
    long before = paths.stream().filter(path -> path.start() < scene.view().time().from()).count();
    long index = hasSelection() ? paths.indexOf(scene.selected().get(0)) + way : before;
    if (index >= 0 && index < paths.size()) {
      TrainRef train = scene.ref(paths.get((int) index));
      document.select(List.of(train), scene);
      ViewportFraming.reveal(scene, DiagramPlace.of(train));
    }
  }

  /** Goes to the next conflict or overtake after the last one visited, or from the view's start. */
  private void visitNext() {
    Scale seen = scene.view().time();
    double after = visited >= seen.from() && visited <= seen.to() ? visited : seen.from();
    List<Mark> marks =
        scene.chart().traffic().marks().stream()
            .filter(mark -> !Double.isNaN(scene.chart().place(mark)))
            .sorted(Comparator.comparingDouble(Mark::time))
            .toList();
    if (!marks.isEmpty()) {
      Mark mark = marks.stream().filter(one -> one.time() > after).findFirst().orElse(marks.get(0));
      visited = mark.time();
      document.select(mark.trains().stream().map(scene::ref).toList(), scene);
      scene.viewport().reveal(mark.time(), scene.chart().place(mark));
    }
  }

  private boolean hasMarks() {
    return scene.isReady() && !scene.chart().traffic().marks().isEmpty();
  }

  private void copy() {
    clipboard.copy(scene.selected().stream().map(scene::ref).toList());
    paste.refreshed();
  }

  private void cut() {
    copy();
    delete();
  }

  private void delete() {
    List<PlannedTrain> trains = planned();
    document.edit(label("Delete"), () -> trains.forEach(TrainEdits::delete));
  }

  private void togglePins() {
    if (allPinned()) {
      List<PlannedTrain> trains = planned();
      document.edit(label("Unpin"), () -> trains.forEach(TrainEdits::unpin));
      return;
    }
    document.edit(
        label("Pin"), () -> TimetableEdits.whilePinning(document.timetable(), this::pinAll));
  }

  private void pinAll() {
    for (TrainPath path : scene.selected()) {
      document
          .train(scene.ref(path))
          .ifPresent(train -> TrainEdits.pin(train, path.schedule(), path.index()));
    }
  }

  private boolean allPinned() {
    return planned().stream().allMatch(TrainEdits::isPinned);
  }

  private List<PlannedTrain> planned() {
    return scene.selected().stream()
        .map(path -> document.train(scene.ref(path)))
        .flatMap(Optional::stream)
        .toList();
  }

  private String label(String verb) {
    List<TrainPath> paths = scene.selected();
    return verb + " " + (paths.size() == 1 ? paths.get(0).name() : paths.size() + " Trains");
  }
}
