package org.marey.planning.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.marey.model.trains.PlannedTrain;
import org.marey.planning.Snapshots;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

class NewLinkTest {
  private final EditedPlan plan = EditedPlan.network();
  private final Schedule times = plan.schedule(plan.train("up"));

  @Test
  void foreseesTheSnapshotThatItMakes() {
    NewLink link = new NewLink(false, train("down"), 2, train("shuttle"), 0);
    Network foreseen = link.addedTo(Snapshots.network(plan.model()));
    plan.edit(link::add);
    assertEquals(Snapshots.network(plan.model()), foreseen);
  }

  @Test
  void refusesATurnThatNoVehicleCouldMake() {
    plan.refuses("down ends at Port, but shuttle starts at Fork", turn("down", "shuttle")::add);
    plan.refuses("up already turns into down", turn("up", "down")::add);
    plan.refuses("The same vehicle runs up before down", turn("down", "up")::add);
  }

  private NewLink turn(String from, String to) {
    return NewLink.turn(train(from), train(to));
  }

  private ScheduledTrain train(String name) {
    PlannedTrain train = plan.train(name);
    return new ScheduledTrain(train, times, plan.index(train));
  }
}
