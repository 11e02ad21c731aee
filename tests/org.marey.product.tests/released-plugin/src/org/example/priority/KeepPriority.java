package org.example.priority;

import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Corridor;

/** A heuristic: no train overtakes one of greater weight. */
public final class KeepPriority implements Rule {
  @Override
  public boolean forbids(Corridor corridor, int overtaken, int overtaker, int station) {
    return corridor.train(overtaken).weight() > corridor.train(overtaker).weight();
  }
}
