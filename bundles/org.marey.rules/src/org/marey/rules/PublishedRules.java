package org.marey.rules;

import java.util.function.Predicate;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Corridor;

/**
 * Holds the five rules by which the published method forbids overtakes. They are heuristics, and
 * never overlap.
 */
public abstract class PublishedRules implements Rule {
  private final Predicate<Approach> condition;

  private PublishedRules(Predicate<Approach> condition) {
    this.condition = condition;
  }

  @Override
  public boolean forbids(Corridor corridor, int overtaken, int overtaker, int station) {
    return condition.test(Approach.of(corridor, overtaken, overtaker, station));
  }

  /** Equation (23). */
  public static final class TooFarBehind extends PublishedRules {
    public TooFarBehind() {
      super(Approach::isTooFarBehind);
    }
  }

  /** Equation (33). A close follower is never too far behind. */
  public static final class CloseToShortStop extends PublishedRules {
    public CloseToShortStop() {
      super(
          pair ->
              pair.isClose()
                  && pair.makesLeaderWait()
                  && 2 * pair.leaderDwell() <= pair.standWhenOvertaken());
    }
  }

  /** Equation (34). */
  public static final class CloseAndPassing extends PublishedRules {
    public CloseAndPassing() {
      super(pair -> pair.isClose() && !pair.makesLeaderWait() && pair.followerDwell() <= 0);
    }
  }

  /** Equation (35). */
  public static final class DistantAndAwaited extends PublishedRules {
    public DistantAndAwaited() {
      super(pair -> !pair.isTooFarBehind() && !pair.isClose() && pair.makesLeaderWait());
    }
  }

  /**
   * Equation (36), as printed. A leader that need not wait has the longer stop, so it never holds.
   */
  public static final class DistantDuringStop extends PublishedRules {
    public DistantDuringStop() {
      super(
          pair ->
              !pair.isTooFarBehind()
                  && !pair.isClose()
                  && !pair.makesLeaderWait()
                  && pair.leaderDwell() <= pair.followerDwell());
    }
  }
}
