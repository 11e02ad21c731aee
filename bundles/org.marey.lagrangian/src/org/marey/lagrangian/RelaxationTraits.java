package org.marey.lagrangian;

import java.util.List;
import java.util.Set;
import org.marey.solver.engine.Engine;
import org.marey.solver.mip.Family;
import org.marey.solver.mip.MipEngine;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.PluginException;
import org.marey.solver.priced.PricedEngine;
import org.marey.solver.relaxation.Relaxation;
import org.marey.solver.snapshot.Network;

/** Keeps what a relaxation says of itself, so that the plug-in is asked only once. */
record RelaxationTraits(Set<Family> families, boolean integral, boolean supportsNetworks) {
  static RelaxationTraits by(Contribution<Relaxation> contribution) {
    Relaxation relaxation = contribution.load();
    try {
      return new RelaxationTraits(
          Set.copyOf(relaxation.families()),
          relaxation.keepsIntegrality(),
          relaxation.supportsNetworks());
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
      throw new PluginException(contribution, "failed: " + failure, failure);
    }
  }

  boolean runsOn(Engine engine) {
    return engine instanceof MipEngine || isPricedBy(engine);
  }

  /** Prices without a MIP are for corridors. */
  boolean runsOn(Engine engine, List<Network> parts) {
    return parts.stream().allMatch(part -> part.corridor().isPresent())
        ? runsOn(engine)
        : engine instanceof MipEngine && engine.supportsNetworks();
  }

  boolean isPricedBy(Engine engine) {
    return engine instanceof PricedEngine && integral && families.equals(Set.of(Family.ONE_EVENT));
  }
}
