package org.marey.cli.timetable;

import org.marey.solver.PartResult;
import org.marey.solver.Result;
import org.marey.solver.snapshot.Link;

/** Works out the vehicles that a plan needs, from its trains and the turns between them. */
record Vehicles(int trains, int turns) {
  static Vehicles of(Result result) {
    int trains = 0;
    int turns = 0;
    for (PartResult part : result.parts()) {
      trains += part.network().trains().size();
      for (Link link : part.network().links()) {
        turns += link.kind() == Link.Kind.TURN ? 1 : 0;
      }
    }
    return new Vehicles(trains, turns);
  }

  /** One for each chain of turns, and one for each train that is in none. */
  int needed() {
    return trains - turns;
  }
}
