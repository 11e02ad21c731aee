package org.marey.engine.search;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.engine.search.tree.Layout;
import org.marey.engine.search.tree.Suffixes;
import org.marey.engine.search.tree.Tail;
import org.marey.solver.snapshot.Corridor;

/**
 * What the last solve of each corridor proved. A suffix depends on its own trains alone, so after
 * an edit everything about the trains that run later still holds.
 */
final class Recollection {
  private static final int MOST_CORRIDORS = 1_000;

  private record Solved(Layout layout, Suffixes suffixes) {}

  private final Map<List<Object>, Solved> solved = new LinkedHashMap<>();

  synchronized void keep(Layout layout, Suffixes suffixes) {
    if (!layout.hasBans()) {
      solved.remove(key(layout));
      solved.put(key(layout), new Solved(layout, suffixes));
      if (solved.size() > MOST_CORRIDORS) {
        solved.remove(solved.keySet().iterator().next());
      }
    }
  }

  /** What is known of the layout's suffixes before any search. */
  synchronized Suffixes recall(Layout layout) {
    Suffixes known = new Suffixes(layout);
    Solved old = solved.get(key(layout));
    if (old == null || layout.hasBans() || !layout.hasSameGates(old.layout())) {
      return known;
    }
    int shift = layout.trains() - old.layout().trains();
    Map<Tail, Tail> renumbered = new IdentityHashMap<>();

    for (int train = layout.trains() - 1;
        train >= Math.max(0, shift)
            && layout.train(train).equals(old.layout().train(train - shift));
        train--) {
      known.raise(train, old.suffixes().bound(train - shift));
      Tail tail = old.suffixes().best(train - shift);
      if (tail == null) {
        continue;
      }
      Tail rest =
          tail.end() + shift == layout.trains()
              ? known.best(layout.trains())
              : renumbered.get(tail.rest());
      if (rest != null) {
        renumbered.put(tail, new Tail(train, tail.end() + shift, tail.times(), rest, tail.delay()));
        known.offer(renumbered.get(tail));
      }
    }
    return known;
  }

  private static List<Object> key(Layout layout) {
    Corridor corridor = layout.events().corridor();
    return List.of(corridor.line(), corridor.direction());
  }
}
