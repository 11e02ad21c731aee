package org.marey.engine.search;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.engine.search.network.NetworkModel;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.Suffixes;
import org.marey.solver.snapshot.Corridor;

/**
 * What the last solve of each corridor proved. A suffix depends on its own trains alone, so after
 * an edit everything about the trains that run later still holds.
 */
final class EarlierProofs {
  private static final int MOST_CORRIDORS = 1_000;

  private record Solved(NetworkModel model, Suffixes suffixes) {}

  private final Map<List<Object>, Solved> solved = new LinkedHashMap<>();

  synchronized void keep(NetworkModel model, Suffixes suffixes) {
    if (isKept(model)) {
      solved.remove(key(model));
      solved.put(key(model), new Solved(model, suffixes));
      if (solved.size() > MOST_CORRIDORS) {
        solved.remove(solved.keySet().iterator().next());
      }
    }
  }

  /** What is known of the model's suffixes before any search. */
  synchronized Suffixes recall(NetworkModel model) {
    Suffixes known = new Suffixes(model);
    Solved old = isKept(model) ? solved.get(key(model)) : null;
    if (old == null || !model.shortcuts().agreesWith(old.model().shortcuts())) {
      return known;
    }
    int shift = model.trains() - old.model().trains();
    Map<SuffixTimetable, SuffixTimetable> renumbered = new IdentityHashMap<>();

    for (int train = model.trains() - 1;
        train >= Math.max(0, shift)
            && corridor(model).train(train).equals(corridor(old.model()).train(train - shift));
        train--) {
      known.raise(train, old.suffixes().bound(train - shift));
      SuffixTimetable tail = old.suffixes().best(train - shift);
      if (tail == null) {
        continue;
      }
      SuffixTimetable rest =
          tail.end() + shift == model.trains()
              ? known.best(model.trains())
              : renumbered.get(tail.rest());
      if (rest != null) {
        renumbered.put(
            tail, new SuffixTimetable(train, tail.end() + shift, tail.times(), rest, tail.delay()));
        known.offer(renumbered.get(tail));
      }
    }
    return known;
  }

  private static List<Object> key(NetworkModel model) {
    return List.of(corridor(model).line(), corridor(model).direction());
  }

  private static boolean isKept(NetworkModel model) {
    return model.isCorridor() && !model.hasBans();
  }

  private static Corridor corridor(NetworkModel model) {
    return model.shortcuts().events().corridor();
  }
}
