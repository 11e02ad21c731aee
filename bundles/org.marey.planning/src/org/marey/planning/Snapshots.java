package org.marey.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.marey.model.Dispatch;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.network.NetworkUse;
import org.marey.model.trains.Links;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;

/** Copies a valid plan into the immutable network or corridors that the solver works on. */
public final class Snapshots {
  private Snapshots() {}

  /**
   * The whole plan. For a plan of plain lines, its parts are the corridors of {@link #of(Plan)}.
   */
  public static Network network(Plan plan) {
    return new NetworkBuilder(plan.getLines()).build(Links.of(plan), plan.getDispatch());
  }

  /**
   * One corridor for each line and direction that has trains.
   *
   * @throws IllegalArgumentException if the plan has any {@link NetworkUse}
   */
  public static List<Corridor> of(Plan plan) {
    requirePlain(NetworkUse.of(plan));
    return corridors(network(plan));
  }

  /**
   * One corridor for each direction that has trains, forward first.
   *
   * @throws IllegalArgumentException if the line has any {@link NetworkUse}
   */
  public static List<Corridor> of(Line line, Dispatch dispatch) {
    requirePlain(NetworkUse.of(line));
    return corridors(new NetworkBuilder(List.of(line)).build(List.of(), dispatch));
  }

  private static void requirePlain(Optional<String> use) {
    if (use.isPresent()) {
      throw new IllegalArgumentException(
          "This is a network, which corridors cannot hold: " + use.get());
    }
  }

  private static List<Corridor> corridors(Network network) {
    List<Corridor> corridors = new ArrayList<>();
    for (Network part : network.parts()) {
      corridors.add(part.corridor().orElseThrow());
    }
    return corridors;
  }
}
