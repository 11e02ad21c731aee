package org.marey.ui.diagram.overlay;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;

/**
 * Holds what other views lay over a document's diagram: highlights, paths on offer and a compared
 * timetable. It never changes the plan. Highlights and ghosts go when the plan changes; Escape in
 * the diagram clears everything. For the UI thread alone.
 */
public final class Overlay {
  /**
   * A stretch of time at a station, in seconds from midnight. The ends may be equal.
   *
   * @param label a few words to show beside it; may be empty
   */
  public record MarkedTime(String line, String station, int from, int to, String label) {}

  /**
   * A path that is on offer. Only that train of the schedule is drawn.
   *
   * @param label shown when the pointer rests on it
   * @param take runs when it is clicked
   */
  public record Ghost(Schedule schedule, int train, String label, Runnable take) {}

  /** Other times for the same lines, and what the legend calls them. */
  public record Comparison(String name, List<Schedule> schedules) {}

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Set<TrainRef> trains = Set.of();
  private List<MarkedTime> markedTimes = List.of();
  private List<Ghost> ghosts = List.of();
  private Comparison comparison;

  private Overlay(PlanDocument document) {
    document.addListener(
        new DocumentListener() {
          @Override
          public void changed(Set<DocumentPart> aspects) {
            if (aspects.contains(DocumentPart.PLAN)) {
              highlight(List.of(), List.of());
              offer(List.of());
            }
          }
        });
  }

  /** The one overlay of the document. */
  public static Overlay of(PlanDocument document) {
    return document.companion(Overlay.class, Overlay::new);
  }

  /** Makes these trains stand out, with all others faint, and marks the times. */
  public void highlight(Collection<TrainRef> otherTrains, List<MarkedTime> otherSpots) {
    if (!trains.equals(Set.copyOf(otherTrains)) || !markedTimes.equals(otherSpots)) {
      trains = Set.copyOf(otherTrains);
      markedTimes = List.copyOf(otherSpots);
      tell();
    }
  }

  /** Shows these paths dashed, in place of those offered before. */
  public void offer(List<Ghost> otherGhosts) {
    if (!ghosts.equals(otherGhosts)) {
      ghosts = List.copyOf(otherGhosts);
      tell();
    }
  }

  /** Draws other times dashed under those on show; null for none. */
  public void compare(Comparison other) {
    if (comparison != other) {
      comparison = other;
      tell();
    }
  }

  /** Takes everything away. */
  public void clear() {
    highlight(List.of(), List.of());
    offer(List.of());
    compare(null);
  }

  /** The highlighted trains. */
  public Set<TrainRef> trains() {
    return trains;
  }

  /** The marked times. */
  public List<MarkedTime> markedTimes() {
    return markedTimes;
  }

  /** The paths on offer. */
  public List<Ghost> ghosts() {
    return ghosts;
  }

  /** The other times, if any are shown. */
  public Optional<Comparison> comparison() {
    return Optional.ofNullable(comparison);
  }

  /** It runs after each change, for as long as the document lives. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  private void tell() {
    listeners.forEach(Runnable::run);
  }
}
