package org.marey.engine.search.proof;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Shares the work between two proofs of one corridor. Which is faster depends on the plan, by up to
 * ten times either way, so the one that has got further for the same work gets most of it.
 */
public final class Race implements AutoCloseable {
  private static final int LEADERS_SHARE = 4;

  private final Proof favourite;
  private final Supplier<Optional<NestedProblems>> entry;
  private final long headStart;
  private Proof rival;
  private boolean entered;

  /** From then on the favourite builds on the rival's bounds, and no comparison is fair. */
  private boolean overtaken;

  /** The rival is asked for only once the favourite has used up its head start of work. */
  public Race(NestedProblems favourite, Supplier<Optional<NestedProblems>> rival, long headStart) {
    this.headStart = headStart;
    this.favourite = new Proof(favourite);
    entry = rival;
  }

  public long work() {
    return favourite.work() + (rival == null ? 0 : rival.work());
  }

  public long nodes() {
    return favourite.nodes() + (rival == null ? 0 : rival.nodes());
  }

  public Proof leader() {
    return rival != null && (overtaken || rival.pace().isAheadOf(favourite.pace()))
        ? rival
        : favourite;
  }

  /** One pass of the proof whose turn it is. */
  public void advance(int threads, BooleanSupplier stop) {
    if (!entered && favourite.pace().work() > headStart) {
      entered = true;
      rival = entry.get().map(Proof::new).orElse(null);
    }
    Proof leader = leader();
    Proof follower = leader == rival ? favourite : rival;
    long due =
        follower == null
            ? 0
            : Math.max(headStart, leader.pace().work() / LEADERS_SHARE) - follower.pace().work();
    boolean followersTurn = due > 0 && follower.canAdvanceWith(due);
    Proof next = followersTurn ? follower : leader;
    next.useThreads(threads);
    next.advance(followersTurn ? 2 * due : Long.MAX_VALUE, stop);
    overtaken |=
        next == rival && rival.pace().bound() > favourite.pace().bound() && leader() == rival;
  }

  @Override
  public void close() {
    favourite.close();
    if (rival != null) {
      rival.close();
    }
  }
}
