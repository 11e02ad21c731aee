package org.marey.ui.document;

import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.commands.CommandStack;
import org.marey.base.InputException;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.Timetable;
import org.marey.model.network.NetworkUse;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.model.validation.PlanValidator;
import org.marey.model.validation.Problem;
import org.marey.planning.Snapshots;
import org.marey.planning.edits.EditRefused;
import org.marey.planning.edits.PlanEdits;
import org.marey.planning.edits.ScheduledTrain;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * A document is an open plan with all that its editors and views share: one undo stack, the current
 * line and timetable, and the selection. The plan is valid at all times, and is changed only by
 * commands. For the UI thread alone.
 */
public final class PlanDocument {
  /** What an undo returns to, so that the user sees what it took back. */
  record Viewpoint(Line line, Timetable timetable) {}

  private final Plan plan;
  private final RecordingStack stack = new RecordingStack(this);
  private final List<DocumentListener> listeners = new CopyOnWriteArrayList<>();
  private final Map<Class<?>, Object> companions = new HashMap<>();
  private Path file;
  private boolean neverSaved;
  private Viewpoint viewpoint;
  private Viewpoint announced;
  private boolean editing;
  private List<Object> selection = List.of();
  private Network network;
  private Optional<String> networkUse;
  private Map<TrainRef, PlannedTrain> trains;
  private ShownTimes shown;

  /** The file is where the plan came from, or null. The last timetable goes on show. */
  public PlanDocument(Plan plan, Path file) {
    this.plan = plan;
    this.file = file;
    if (plan.getLines().isEmpty()) {
      PlanEdits.addLine(plan, 2);
    }
    List<Timetable> timetables = plan.getTimetables();
    viewpoint =
        new Viewpoint(
            plan.getLines().get(0),
            timetables.isEmpty() ? null : timetables.get(timetables.size() - 1));
    announced = viewpoint;
  }

  /** Read it freely; change it only inside a command. */
  public Plan plan() {
    return plan;
  }

  /** The plan's name, else its file's. */
  public String name() {
    if (plan.getName() != null && !plan.getName().isBlank()) {
      return plan.getName();
    }
    return file == null ? "Untitled" : file.getFileName().toString();
  }

  /** Its name as any system allows it for a file, without an ending. */
  public String fileName() {
    return name().replaceAll("[\\p{Cc}./\\\\:*?\"<>|]+", "-");
  }

  /** The file or folder that it was opened from or last saved to. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Whether closing it would lose work. */
  public boolean isDirty() {
    return neverSaved || stack.isDirty();
  }

  /** Says that no file holds the plan as it is now. */
  public void markUnsaved() {
    neverSaved = true;
    tell(EnumSet.of(DocumentPart.FILE));
  }

  /** Says that this file holds the plan as it is now. */
  public void markSaved(Path savedTo) {
    file = savedTo;
    neverSaved = false;
    stack.markSaveLocation();
    tell(EnumSet.of(DocumentPart.FILE));
  }

  /** It records what a command does to the plan, so a command needs only {@code execute}. */
  public CommandStack commandStack() {
    return stack;
  }

  /** Runs the edit as one undoable command. Returns false if it was refused and taken back. */
  public boolean edit(String label, Runnable edit) {
    return stack.attempt(new PlanCommand(label, edit));
  }

  /** The line that the editors show; never null. */
  public Line line() {
    return viewpoint.line();
  }

  /** Makes a line of the plan current. May be called inside a command. */
  public void showLine(Line line) {
    viewpoint = new Viewpoint(line, timetable());
    refresh(false);
  }

  /** The named timetable on show, or null for the trains as requested. */
  public Timetable timetable() {
    return viewpoint.timetable();
  }

  /** Null shows the trains as requested. May be called inside a command. */
  public void showTimetable(Timetable timetable) {
    viewpoint = new Viewpoint(line(), timetable);
    refresh(false);
  }

  /** Shows a solve's best so far until the next change; null returns to the timetable. */
  public void preview(List<Schedule> schedules) {
    if (schedules != null || shown().source() == ShownTimes.Source.SOLVING) {
      shown = schedules == null ? null : ShownTimes.solving(schedules);
      tell(EnumSet.of(DocumentPart.SHOWN));
    }
  }

  /** See {@link DocumentListener#announced}. */
  public void announce(String news) {
    listeners.forEach(listener -> listener.announced(news));
  }

  /** See {@link DocumentListener#solverChanged}. */
  public void tellSolverChanged() {
    listeners.forEach(DocumentListener::solverChanged);
  }

  /** The solver's snapshot of the plan, as of the last finished command. */
  public Network network() {
    if (network == null) {
      network = Snapshots.network(plan);
    }
    return network;
  }

  /** The same for a plan of plain lines. */
  public List<Corridor> corridors() {
    return network().parts().stream().map(part -> part.corridor().orElseThrow()).toList();
  }

  /** Whether the plan is more than separate double-track lines. */
  public boolean isNetwork() {
    if (networkUse == null) {
      networkUse = NetworkUse.of(plan);
    }
    return networkUse.isPresent();
  }

  /** The times on show, as of the last finished command. */
  public ShownTimes shown() {
    if (shown == null) {
      shown =
          timetable() == null
              ? ShownTimes.requested(network())
              : ShownTimes.stored(timetable(), network());
    }
    return shown;
  }

  /** The train's limits and its place in the model, as of the last finished command. */
  public Optional<PlannedTrain> train(TrainRef train) {
    if (trains == null) {
      trains = new HashMap<>();
      for (Line line : plan.getLines()) {
        Trains.of(line).forEach(planned -> trains.put(TrainRef.of(planned), planned));
      }
    }
    return Optional.ofNullable(trains.get(train));
  }

  /** The same together with its times on show. */
  public Optional<ScheduledTrain> scheduled(TrainRef train) {
    return shown()
        .find(train)
        .flatMap(
            placed ->
                train(train)
                    .map(
                        planned -> new ScheduledTrain(planned, placed.schedule(), placed.train())));
  }

  /** Trains as {@link TrainRef}; stations, patterns, series and the rest as model objects. */
  public List<Object> selection() {
    return selection;
  }

  /** The selected items of one kind. */
  public <T> List<T> selection(Class<T> kind) {
    return selection.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Sets the selection of all views. Inside a command, they hear of it when it has ended. */
  public void select(Collection<?> items, Object source) {
    List<Object> chosen = List.copyOf(items);
    if (!chosen.equals(selection)) {
      selection = chosen;
      if (!editing) {
        listeners.forEach(listener -> listener.selected(source));
      }
    }
  }

  /** Brings the place into view in the diagram, on another route if its train needs that. */
  public void reveal(DiagramPlace place) {
    if (place.train() != null) {
      train(place.train())
          .ifPresent(train -> DiagramChoice.of(this).include(train, place.station()));
    }
    listeners.forEach(listener -> listener.revealed(place));
  }

  /** The one object of that class that lives as long as this document, made on first use. */
  public <T> T companion(Class<T> kind, Function<PlanDocument, T> maker) {
    if (!companions.containsKey(kind)) {
      companions.put(kind, maker.apply(this));
    }
    return kind.cast(companions.get(kind));
  }

  /** Listeners are called in the order in which they were added. */
  public void addListener(DocumentListener listener) {
    listeners.add(listener);
  }

  /** Does nothing for a listener that was not added. */
  public void removeListener(DocumentListener listener) {
    listeners.remove(listener);
  }

  /** When its editor closes. */
  public void removeAllListeners() {
    listeners.clear();
  }

  Viewpoint viewpoint() {
    return viewpoint;
  }

  void restore(Viewpoint earlier) {
    viewpoint = earlier;
  }

  <T> T quietly(Supplier<T> edit) {
    editing = true;
    try {
      return edit.get();
    } finally {
      editing = false;
    }
  }

  void requireValid() {
    if (plan.getLines().isEmpty()) {
      throw new EditRefused("A plan needs at least one line.");
    }
    List<String> errors = PlanValidator.errors(plan).stream().map(Problem::message).toList();
    if (!errors.isEmpty()) {
      throw new EditRefused(new InputException(errors).getMessage());
    }
  }

  void tellRefused(String edit, String reason) {
    listeners.forEach(listener -> listener.refused(edit, reason));
  }

  void refresh(boolean planChanged) {
    if (editing) {
      return;
    }
    viewpoint =
        new Viewpoint(
            line().eContainer() == plan ? line() : plan.getLines().get(0),
            timetable() != null && timetable().eContainer() == plan ? timetable() : null);
    Set<DocumentPart> aspects = EnumSet.noneOf(DocumentPart.class);
    if (planChanged) {
      Map<TrainRef, PlannedTrain> before = trains == null ? Map.of() : trains;
      network = null;
      networkUse = null;
      trains = null;
      aspects.addAll(Set.of(DocumentPart.PLAN, DocumentPart.FILE));
      selection =
          selection.stream().map(item -> renamed(item, before)).filter(this::holds).toList();
    }
    if (planChanged || timetable() != announced.timetable()) {
      shown = null;
      aspects.add(DocumentPart.SHOWN);
    }
    if (line() != announced.line()) {
      aspects.add(DocumentPart.LINE);
    }
    announced = viewpoint;
    if (!aspects.isEmpty()) {
      tell(aspects);
    }
    if (planChanged) {
      listeners.forEach(listener -> listener.selected(this));
    }
  }

  /** A selected train stays selected under its new name. */
  private Object renamed(Object item, Map<TrainRef, PlannedTrain> before) {
    PlannedTrain old = before.get(item);
    if (old == null || !(old.service().eContainer() instanceof Line line)) {
      return item;
    }
    return new TrainRef(
        line.getName(),
        old.service() instanceof Series series
            ? Trains.name(series, old.number())
            : old.service().getName());
  }

  private boolean holds(Object item) {
    return item instanceof TrainRef train
        ? train(train).isPresent()
        : item instanceof EObject part && EcoreUtil.isAncestor(plan, part);
  }

  private void tell(Set<DocumentPart> aspects) {
    listeners.forEach(listener -> listener.changed(aspects));
  }
}
