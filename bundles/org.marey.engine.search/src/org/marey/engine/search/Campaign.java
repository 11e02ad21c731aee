package org.marey.engine.search;

import org.marey.engine.search.tree.Crew;
import org.marey.engine.search.tree.Goal;
import org.marey.engine.search.tree.Layout;
import org.marey.engine.search.tree.Procession;
import org.marey.engine.search.tree.Suffixes;
import org.marey.engine.search.tree.Tail;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Task;

/** Solves the last train, then the last two, and so on. */
public final class Campaign {
  public static long work;
  public static int reached;
  private static final int GROW = Integer.getInteger("grow", 200);
  private static final int STEP = Integer.getInteger("step", 60);
  private static final long LIMIT = Long.getLong("limit", 1000000) * 1000000;
  private final Layout layout;
  private final EngineMonitor monitor;
  private final Suffixes suffixes;

  Campaign(Layout layout, Task task, EngineMonitor monitor) {
    this.layout = layout;
    this.monitor = monitor;
    suffixes = new Suffixes(layout);
  }

  EngineResult run() {
    Tail start = Procession.of(layout);
    if (start != null) {
      suffixes.offer(start);
    }
    long spent = 0;
    try (Crew crew = new Crew(layout)) {
      int first = layout.trains() - 1;
      for (; first >= 0; first--) {
        suffixes.raise(first, suffixes.bound(first + 1));
        long before = spent;
        for (long step = STEP;
            !suffixes.isSettled(first) && !monitor.shouldStop() && spent < LIMIT;
            step = step * GROW / 100) {
          crew.grow(monitor.threads());
          Goal goal =
              new Goal(
                  suffixes,
                  first,
                  null,
                  Math.min(suffixes.delay(first), suffixes.bound(first) + step),
                  LIMIT - spent,
                  monitor::shouldStop);
          crew.pursue(goal);
          spent += goal.spent();
          if (goal.found() != null) {
            suffixes.offer(goal.found());
          }
          suffixes.raise(first, goal.proven());
          if (Boolean.getBoolean("v") && goal.spent() > 200000) {
            System.out.println(
                first
                    + " "
                    + suffixes.bound(first)
                    + " +"
                    + (suffixes.bound(first) - suffixes.bound(first + 1))
                    + " step "
                    + step
                    + " work "
                    + goal.spent() / 1000
                    + "k of "
                    + (spent - before) / 1000);
          }
        }
        reached += suffixes.isSettled(first) ? 0 : 1;
      }
      work += spent;
      if (suffixes.bound(0) >= Suffixes.IMPOSSIBLE) {
        return EngineResult.infeasible(crew.nodes());
      }
      if (suffixes.best(0) == null) {
        return EngineResult.unknown(suffixes.bound(0), crew.nodes());
      }
      return EngineResult.found(
          layout.schedule(suffixes.best(0).copyInto(new int[layout.events().count()])),
          suffixes.bound(0),
          crew.nodes());
    }
  }
}
