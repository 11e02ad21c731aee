package org.marey.study;

import org.marey.solver.snapshot.Network;

/** A plan to study, under the name that its rows and figures get. */
public record StudyPlan(String name, Network network) {
  /** In all parts of the network. */
  public int trains() {
    return network.trains().size();
  }

  /** Whether it is more than separate double-track lines. */
  boolean isCoupled() {
    return network.parts().stream().anyMatch(part -> part.corridor().isEmpty());
  }
}
