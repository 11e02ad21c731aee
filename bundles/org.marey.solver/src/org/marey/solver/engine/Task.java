package org.marey.solver.engine;

import java.util.Optional;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * One corridor or network for an engine to solve. Immutable: each {@code with} gives a new task.
 */
public final class Task implements Cloneable {
  private final Network network;
  private Bans bans = Bans.NONE;
  private Schedule start;
  private long seed;
  private boolean printedCapacity;
  private Memory memory = new Memory();

  /** Without bans or a start. */
  public Task(Corridor corridor) {
    this(Network.of(corridor));
  }

  /** Without bans or a start. */
  public Task(Network network) {
    this.network = network;
  }

  /**
   * What to solve, for an engine that takes corridors only.
   *
   * @throws IllegalStateException if the {@link #network} is no corridor, which only an engine that
   *     {@linkplain Engine#supportsNetworks supports networks} is given
   */
  public Corridor corridor() {
    return network
        .corridor()
        .orElseThrow(
            () -> new IllegalStateException(network.title() + " is a network, not a corridor"));
  }

  /** What to solve. */
  public Network network() {
    return network;
  }

  /** {@link Bans#NONE} where no rule is chosen. */
  public Bans bans() {
    return bans;
  }

  /** A valid schedule that keeps the bans, where the solver knows one. */
  public Optional<Schedule> start() {
    return Optional.ofNullable(start);
  }

  /** For random choices. One seed and one thread give one result. */
  public long seed() {
    return seed;
  }

  /** Whether to use the published method's equations (14) and (16), which forbid too much. */
  public boolean printedCapacity() {
    return printedCapacity;
  }

  /** What earlier tasks left. */
  public Memory memory() {
    return memory;
  }

  /** See {@link #bans}. */
  public Task withBans(Bans otherBans) {
    Task task = copy();
    task.bans = otherBans;
    return task;
  }

  /** See {@link #start}; null for none. */
  public Task withStart(Schedule otherStart) {
    Task task = copy();
    task.start = otherStart;
    return task;
  }

  /** See {@link #seed}. */
  public Task withSeed(long otherSeed) {
    Task task = copy();
    task.seed = otherSeed;
    return task;
  }

  /** See {@link #printedCapacity}. */
  public Task withPrintedCapacity(boolean printed) {
    Task task = copy();
    task.printedCapacity = printed;
    return task;
  }

  /** See {@link #memory}. */
  public Task withMemory(Memory otherMemory) {
    Task task = copy();
    task.memory = otherMemory;
    return task;
  }

  private Task copy() {
    try {
      return (Task) clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
