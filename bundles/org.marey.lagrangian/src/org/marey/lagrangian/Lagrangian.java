package org.marey.lagrangian;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.marey.solver.engine.Engine;
import org.marey.solver.engine.Task;
import org.marey.solver.mip.EventMip;
import org.marey.solver.mip.MipEngine;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.mip.SearchSpace;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.PluginException;
import org.marey.solver.plugins.Plugins;
import org.marey.solver.priced.PricedEngine;
import org.marey.solver.relaxation.Relaxation;
import org.marey.solver.run.Deadline;
import org.marey.solver.run.ForwardingBudget;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/** Bounds the delay from below by Lagrangian relaxation. The parts of a network iterate in turn. */
public final class Lagrangian {
  /** A subproblem first gets this share of its part's time, and twice as much after each cut. */
  private static final double FIRST_SHARE = 1.0 / 16;

  private static final double LONGEST_LIMIT = 1e9;

  private final BoundOptions options;
  private final BoundListener listener;
  private final RelaxationTraits relaxed;
  private final Engine engine;
  private final LongSupplier clock;
  private final long started;
  private final double limit;
  private final List<SubgradientAscent> ascents = new ArrayList<>();
  private final List<Iteration> history = new ArrayList<>();
  private final List<Stop> stops = new ArrayList<>();
  private long bound;

  private Lagrangian(BoundOptions options, BoundListener listener, LongSupplier clock) {
    this.clock = clock;
    this.options = options;
    this.listener = listener;
    relaxed = RelaxationTraits.by(options.relaxation());
    engine = options.engine().load();
    if (!relaxed.runsOn(engine)) {
      throw new PluginException(
          options.engine(),
          "cannot solve the relaxation " + options.relaxation().id() + "; choose a MIP engine",
          null);
    }
    limit =
        Math.min(
            LONGEST_LIMIT, options.timeLimit().getSeconds() + options.timeLimit().getNano() / 1e9);
    started = clock.getAsLong();
  }

  /**
   * Works on the calling thread. It returns at a limit or when the listener cancels, always with a
   * true bound.
   *
   * @throws PluginException if the relaxation or the engine fails, or they do not suit each other
   */
  public static BoundResult bound(
      List<Corridor> corridors, BoundOptions options, BoundListener listener) {
    return new Lagrangian(options, listener, System::nanoTime)
        .run(corridors.stream().map(Network::of).toList());
  }

  /** As {@link #bound(List, BoundOptions, BoundListener)}, for all parts of a network. */
  public static BoundResult bound(Network network, BoundOptions options, BoundListener listener) {
    return bound(network, options, listener, System::nanoTime);
  }

  /** Measures the time limit on the given clock of nanoseconds. */
  static BoundResult bound(
      Network network, BoundOptions options, BoundListener listener, LongSupplier clock) {
    return new Lagrangian(options, listener, clock).run(network.parts());
  }

  private BoundResult run(List<Network> parts) {
    parts.stream().filter(part -> part.corridor().isEmpty()).forEach(this::requireSupport);
    for (Network part : parts) {
      Optional<SubgradientAscent> ascent = ascent(part);
      if (ascent.isPresent()) {
        ascents.add(ascent.get());
      } else {
        stops.add(isOver() ? interruption() : Stop.TOO_LARGE);
      }
    }
    List<SubgradientAscent> open = ascents;
    while (!open.isEmpty()) {
      for (int turn = 0; turn < open.size(); turn++) {
        if (isOver()) {
          return finish(interruption());
        }
        iterate(open.get(turn), open.size(), open.size() - turn);
        open.get(turn).stop().ifPresent(stops::add);
        if (stops.contains(Stop.INFEASIBLE)) {
          return finish(Stop.INFEASIBLE);
        }
      }
      open = open.stream().filter(ascent -> ascent.stop().isEmpty()).toList();
    }
    return finish(Stop.OPTIMAL);
  }

  private void requireSupport(Network part) {
    String refusal = "bounds only plain double-track lines, and cannot take " + part.title();
    if (!relaxed.supportsNetworks()) {
      List<Contribution<Relaxation>> able =
          Plugins.relaxations().stream().filter(Lagrangian::takesNetworks).toList();
      throw new PluginException(options.relaxation(), refusal + others("relaxations", able), null);
    }
    if (!relaxed.runsOn(engine, List.of(part))) {
      List<Contribution<Engine>> able =
          Plugins.engines().stream()
              .filter(other -> SubproblemEngines.suits(other, options.relaxation(), List.of(part)))
              .toList();
      throw new PluginException(options.engine(), refusal + others("engines", able), null);
    }
  }

  private static boolean takesNetworks(Contribution<Relaxation> relaxation) {
    try {
      return RelaxationTraits.by(relaxation).supportsNetworks();
    } catch (PluginException broken) {
      return false;
    }
  }

  private static <T> String others(String kind, List<Contribution<T>> able) {
    List<String> ids = able.stream().map(Contribution::id).toList();
    return ids.isEmpty() ? "" : ". These " + kind + " can: " + String.join(", ", ids);
  }

  private Optional<SubgradientAscent> ascent(Network part) {
    if (part.corridor().isPresent() && relaxed.isPricedBy(engine)) {
      Subproblem priced = new PricedSubproblem(part.corridor().get(), (PricedEngine) engine);
      return Optional.of(ascent(part, priced, Optional.empty()));
    }
    SearchSpace space = SearchSpace.of(new Task(part), this::isOver);
    return EventMip.of(space, this::isOver)
        .map(model -> new MipSubproblem(model.mip(), relaxed, (MipEngine) engine))
        .map(subproblem -> ascent(part, subproblem, space.start()));
  }

  private SubgradientAscent ascent(Network part, Subproblem subproblem, Optional<Schedule> start) {
    StepTarget target = StepTarget.of(part, start, options.stepScale());
    return new SubgradientAscent(part, subproblem, target, relaxed.integral(), options);
  }

  private void iterate(SubgradientAscent ascent, int open, int turnsLeft) {
    double share = limit / open * FIRST_SHARE * Math.pow(2, ascent.timesCutShort());
    double rest = (limit - seconds()) / turnsLeft;
    boolean onlyOne = relaxed.families().isEmpty() || options.iterations() == 1;
    MipMonitor monitor = new Turn(seconds() + (onlyOne || rest < 2 * share ? rest : share));
    long before = ascent.bound();
    Optional<Iteration> iteration =
        guarded(ascent.part(), () -> ascent.iterate(monitor, this::seconds));
    bound += ascent.bound() - before;
    if (iteration.isPresent()) {
      history.add(iteration.get());
      listener.iterated(iteration.get(), bound);
    }
  }

  private <T> T guarded(Network part, Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
      throw new PluginException(
          options.engine(), "failed on " + part.title() + ": " + failure, failure);
    }
  }

  private BoundResult finish(Stop last) {
    stops.add(last);
    Stop stop = stops.stream().min(Comparator.naturalOrder()).orElseThrow();
    return new BoundResult(bound, stop, history, seconds());
  }

  private boolean isOver() {
    return seconds() >= limit || listener.isCancelled();
  }

  private Stop interruption() {
    return listener.isCancelled() ? Stop.CANCELLED : Stop.TIME_LIMIT;
  }

  private double seconds() {
    return (clock.getAsLong() - started) / 1e9;
  }

  /** The time of one subproblem. */
  private final class Turn extends ForwardingBudget implements MipMonitor {
    Turn(double endSeconds) {
      super(
          new Deadline(
              clock,
              started + (long) Math.ceil(endSeconds * 1e9),
              listener::isCancelled,
              options::threads));
    }
  }
}
