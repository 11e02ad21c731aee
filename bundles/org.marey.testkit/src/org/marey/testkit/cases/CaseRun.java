package org.marey.testkit.cases;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.marey.solver.engine.Engine;
import org.marey.solver.plugins.PluginException;
import org.marey.testkit.Verdict;

/**
 * Compares an engine with brute force on the cases of consecutive seeds. Each seed is used once,
 * for a kind that follows from the seed alone, so runs over different seeds share no case.
 */
public final class CaseRun {
  private final Engine engine;
  private final List<CaseKind> mix;
  private final long firstSeed;
  private final int cases;
  private final AtomicLong taken = new AtomicLong();
  private final CaseTally tally = new CaseTally();

  /** Nothing is solved before {@link #work} is called. */
  public CaseRun(Engine engine, Collection<CaseKind> kinds, long firstSeed, int cases) {
    this.engine = engine;
    this.firstSeed = firstSeed;
    this.cases = cases;
    mix = kinds.stream().flatMap(kind -> Collections.nCopies(kind.share(), kind).stream()).toList();
  }

  /** The seeds from 0 of one kind, on the calling thread. */
  public static CaseTally of(Engine engine, CaseKind kind, int cases) {
    CaseRun run = new CaseRun(engine, List.of(kind), 0, cases);
    run.work();
    return run.tally();
  }

  /** Takes cases until none is left. Several threads may call it at once. */
  public void work() {
    for (long next = taken.getAndIncrement(); next < cases; next = taken.getAndIncrement()) {
      long seed = firstSeed + next;
      CaseKind kind = kindOf(seed);
      tally.add(kind, seed, verdict(kind, seed));
    }
  }

  /** The cases that are done; it grows while threads work. */
  public CaseTally tally() {
    return tally;
  }

  /** The draw is apart from those that make the problem, which start from the seed itself. */
  private CaseKind kindOf(long seed) {
    return mix.get(new SplittableRandom(~seed).nextInt(mix.size()));
  }

  /** A failure outside the engine, as in tidying, must name its seed too. */
  private Verdict verdict(CaseKind kind, long seed) {
    try {
      return kind.compare(engine, seed);
    } catch (RuntimeException | AssertionError | VirtualMachineError failure) {
      String what = failure instanceof PluginException ? failure.getMessage() : failure.toString();
      return new Verdict(OptionalLong.empty(), OptionalLong.empty(), 0, Optional.of(what));
    }
  }
}
