package org.marey.lagrangian;

import java.util.Set;
import org.marey.solver.engine.Engine;
import org.marey.solver.mip.Family;
import org.marey.solver.mip.MipEngine;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.PluginException;
import org.marey.solver.priced.PricedEngine;
import org.marey.solver.relaxation.Relaxation;

/** What a relaxation answers, asked once. */
record Relaxed(Set<Family> families, boolean integral) {
  static Relaxed by(Contribution<Relaxation> contribution) {
    Relaxation relaxation = contribution.load();
    try {
      return new Relaxed(Set.copyOf(relaxation.families()), relaxation.keepsIntegrality());
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
      throw new PluginException(contribution, "failed: " + failure, failure);
    }
  }

  boolean runsOn(Engine engine) {
    return engine instanceof MipEngine || isPricedBy(engine);
  }

  boolean isPricedBy(Engine engine) {
    return engine instanceof PricedEngine && integral && families.equals(Set.of(Family.ONE_EVENT));
  }
}
