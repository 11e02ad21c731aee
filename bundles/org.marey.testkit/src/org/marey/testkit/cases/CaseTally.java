package org.marey.testkit.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.testkit.Verdict;

/**
 * Counts compared cases by kind and outcome, and keeps the disagreements. Any thread may use it.
 */
public final class CaseTally {
  private final int[][] counts = new int[CaseKind.values().length][CaseOutcome.values().length];
  private final int[] branched = new int[CaseKind.values().length];
  private final List<Disagreement> disagreements = new ArrayList<>();

  /** A case that the engine got wrong. */
  public record Disagreement(CaseKind kind, long seed, String what) {
    @Override
    public String toString() {
      return kind + ", seed " + seed + ": " + what;
    }
  }

  synchronized void add(CaseKind kind, long seed, Verdict verdict) {
    counts[kind.ordinal()][CaseOutcome.of(verdict).ordinal()]++;
    branched[kind.ordinal()] += verdict.nodes() > 1 ? 1 : 0;
    verdict.disagreement().ifPresent(what -> disagreements.add(new Disagreement(kind, seed, what)));
  }

  /** Of every kind and outcome. */
  public int cases() {
    return Stream.of(CaseKind.values()).mapToInt(this::cases).sum();
  }

  /** Of every outcome. */
  public synchronized int cases(CaseKind kind) {
    return IntStream.of(counts[kind.ordinal()]).sum();
  }

  /** Of this kind with this outcome. */
  public synchronized int cases(CaseKind kind, CaseOutcome outcome) {
    return counts[kind.ordinal()][outcome.ordinal()];
  }

  /** The cases in which the engine searched more than one node. */
  public synchronized int branched(CaseKind kind) {
    return branched[kind.ordinal()];
  }

  /** In the order in which they were found. */
  public synchronized List<Disagreement> disagreements() {
    return List.copyOf(disagreements);
  }
}
