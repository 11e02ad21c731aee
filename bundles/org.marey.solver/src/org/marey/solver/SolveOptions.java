package org.marey.solver;

import java.time.Duration;
import java.util.List;
import java.util.function.LongSupplier;
import org.marey.solver.engine.Engine;
import org.marey.solver.engine.Memory;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Schedule;

/** How to solve. Immutable: each {@code with} gives new options. */
public final class SolveOptions implements Cloneable {
  private static final Duration LONGEST_LIMIT = Duration.ofDays(3650);

  private final Contribution<Engine> engine;
  private List<Contribution<Rule>> rules = List.of();
  private Duration timeLimit = Duration.ofSeconds(60);
  private int threads = Runtime.getRuntime().availableProcessors();
  private long seed;
  private boolean printedCapacity;
  private List<Schedule> starts = List.of();
  private List<Schedule> references = List.of();
  private Memory memory;
  private LongSupplier clock = System::nanoTime;

  /** No rules, 60 seconds, all cores. */
  public SolveOptions(Contribution<Engine> engine) {
    this.engine = engine;
  }

  /** The engine for all parts. */
  public Contribution<Engine> engine() {
    return engine;
  }

  /** The rules in force. */
  public List<Contribution<Rule>> rules() {
    return rules;
  }

  /** For the whole solve. */
  public Duration timeLimit() {
    return timeLimit;
  }

  /** For the whole solve. */
  public int threads() {
    return threads;
  }

  /** Measures the time limit, in nanoseconds from any origin. It is the system's unless set. */
  public LongSupplier clock() {
    return clock;
  }

  /** For the engine's random choices. */
  public long seed() {
    return seed;
  }

  /** Whether to use the published method's capacity equations, which count as a heuristic. */
  public boolean printedCapacity() {
    return printedCapacity;
  }

  /** See {@link #rules}. */
  public SolveOptions withRules(List<Contribution<Rule>> otherRules) {
    SolveOptions options = copy();
    options.rules = List.copyOf(otherRules);
    return options;
  }

  /** See {@link #timeLimit}. With zero, an engine gives only what it has at once. */
  public SolveOptions withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("The time limit must not be negative: " + limit);
    }
    SolveOptions options = copy();
    options.timeLimit = limit.compareTo(LONGEST_LIMIT) > 0 ? LONGEST_LIMIT : limit;
    return options;
  }

  /** See {@link #clock}. A test can thus reach a limit without waiting. Any thread may read it. */
  public SolveOptions withClock(LongSupplier nanoseconds) {
    SolveOptions options = copy();
    options.clock = nanoseconds;
    return options;
  }

  /** See {@link #threads}. */
  public SolveOptions withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("The number of threads must be at least 1: " + count);
    }
    SolveOptions options = copy();
    options.threads = count;
    return options;
  }

  /** See {@link #seed}. */
  public SolveOptions withSeed(long otherSeed) {
    SolveOptions options = copy();
    options.seed = otherSeed;
    return options;
  }

  /** See {@link #printedCapacity}. */
  public SolveOptions withPrintedCapacity(boolean printed) {
    SolveOptions options = copy();
    options.printedCapacity = printed;
    return options;
  }

  /** Schedules to improve on. One that is invalid or for other trains is passed over. */
  public SolveOptions withStarts(List<Schedule> schedules) {
    SolveOptions options = copy();
    options.starts = List.copyOf(schedules);
    return options;
  }

  /**
   * Schedules that the result is to stay close to, at no cost in delay. One that is valid and as
   * good as the best found is the result. The engine never sees them, and they need not be valid.
   */
  public SolveOptions withReferences(List<Schedule> schedules) {
    SolveOptions options = copy();
    options.references = List.copyOf(schedules);
    return options;
  }

  /** Lets the engine reuse what it proved in earlier solves with the same memory. */
  public SolveOptions withMemory(Memory kept) {
    SolveOptions options = copy();
    options.memory = kept;
    return options;
  }

  List<Schedule> starts() {
    return starts;
  }

  List<Schedule> references() {
    return references;
  }

  Memory memoryOrNew() {
    return memory == null ? new Memory() : memory;
  }

  private SolveOptions copy() {
    try {
      return (SolveOptions) clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
