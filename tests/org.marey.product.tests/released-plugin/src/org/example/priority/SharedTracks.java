package org.example.priority;

import java.util.Set;
import org.marey.solver.mip.Family;
import org.marey.solver.relaxation.Relaxation;

/** Lets trains share a track at a price: equations (13) and (16) move into the objective. */
public final class SharedTracks implements Relaxation {
  @Override
  public Set<Family> families() {
    return Set.of(Family.SINGLE_TRACK, Family.CAPACITY);
  }
}
