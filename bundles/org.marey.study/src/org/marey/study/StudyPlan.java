package org.marey.study;

import java.util.List;
import org.marey.solver.snapshot.Corridor;

/** A plan to study, under the name that its rows and figures get. */
public record StudyPlan(String name, List<Corridor> corridors) {
  /** In all corridors. */
  public int trains() {
    return corridors.stream().mapToInt(corridor -> corridor.trains().size()).sum();
  }
}
