package org.marey.engine.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.marey.engine.search.network.ModelEdit;
import org.marey.engine.search.network.NetworkModel;
import org.marey.engine.search.tree.Neighbourhood;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.Suffixes;
import org.marey.solver.snapshot.Network;

/**
 * What the last solve of each part of a plan proved and found. A suffix depends on its own trains
 * alone, so after an edit everything about the trains that run later still holds.
 */
final class EarlierProofs {
  private static final int MOST_PARTS = 1_000;

  private record Solved(NetworkModel model, Suffixes suffixes) {}

  private final Map<List<Object>, Solved> solved = new LinkedHashMap<>();

  synchronized void keep(NetworkModel model, Suffixes suffixes) {
    if (!model.hasBans()) {
      solved.remove(key(model));
      solved.put(key(model), new Solved(model, suffixes));
      if (solved.size() > MOST_PARTS) {
        solved.remove(solved.keySet().iterator().next());
      }
    }
  }

  /**
   * Tells the suffixes what is known of them before any search.
   *
   * @return the timetables near the last best one, if there was one
   */
  Optional<Neighbourhood> recall(NetworkModel model, Suffixes known) {
    Solved old = model.hasBans() ? null : last(model);
    ModelEdit edit = old == null ? null : new ModelEdit(old.model(), model);
    if (edit == null || !edit.keepsRailway()) {
      return Optional.empty();
    }
    int shift = edit.shift();
    Map<SuffixTimetable, SuffixTimetable> renumbered = new IdentityHashMap<>();
    for (int train = model.trains() - 1, first = edit.firstUnchanged(); train >= first; train--) {
      known.raise(train, old.suffixes().bound(train - shift));
      SuffixTimetable best = old.suffixes().best(train - shift);
      if (best != null) {
        known.offer(shift == 0 ? best : renumber(best, shift, renumbered));
      }
    }
    return Optional.ofNullable(old.suffixes().best(0)).map(edit::around);
  }

  private synchronized Solved last(NetworkModel model) {
    return solved.get(key(model));
  }

  /** Timetables share their rests, and so do their copies. */
  private static SuffixTimetable renumber(
      SuffixTimetable timetable, int shift, Map<SuffixTimetable, SuffixTimetable> copies) {
    Deque<SuffixTimetable> due = new ArrayDeque<>();
    for (SuffixTimetable part = timetable;
        part != null && !copies.containsKey(part);
        part = part.rest()) {
      due.push(part);
    }
    for (SuffixTimetable part : due) {
      copies.put(
          part,
          new SuffixTimetable(
              part.first() + shift,
              part.end() + shift,
              part.times(),
              copies.get(part.rest()),
              part.delay()));
    }
    return copies.get(timetable);
  }

  private static List<Object> key(NetworkModel model) {
    Network network = model.events().network();
    return network
        .corridor()
        .map(corridor -> List.<Object>of(corridor.line(), corridor.direction()))
        .orElseGet(() -> List.copyOf(network.lines().stream().sorted().toList()));
  }
}
