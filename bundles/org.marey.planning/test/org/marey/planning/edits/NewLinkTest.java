package org.marey.planning.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.marey.model.Origin;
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
    plan.edit(() -> link.add(null));
    assertEquals(Snapshots.network(plan.model()), foreseen);
  }

  @Test
  void refusesATurnThatNoVehicleCouldMake() {
    plan.refuses(
        "down ends at Port, but shuttle starts at Fork", () -> turn("down", "shuttle").add(null));
    plan.refuses("up already turns into down", () -> turn("up", "down").add(null));
    plan.refuses("The same vehicle runs up before down", () -> turn("down", "up").add(null));
  }

  @Test
  void aTurnJoinsTheStoredTimesOfTwoCorridors() {
    EditedPlan plain = EditedPlan.plainLine();
    plain.timetable().setOrigin(Origin.SOLVED);
    NewLink link = NewLink.turn(train(plain, "Local-01"), train(plain, "Back 1"));

    plain.edit(() -> link.add(plain.timetable()));

    assertEquals(train(plain, "Local-01").departure(4), train(plain, "Back 1").arrival(0));
    assertEquals(7 * 3600, train(plain, "Back 1").departure(0));
    assertEquals(Origin.SOLVED, plain.timetable().getOrigin());
  }

  private static ScheduledTrain train(EditedPlan edited, String name) {
    PlannedTrain train = edited.train(name);
    return new ScheduledTrain(train, edited.schedule(train), edited.index(train));
  }

  private NewLink turn(String from, String to) {
    return NewLink.turn(train(from), train(to));
  }

  private ScheduledTrain train(String name) {
    PlannedTrain train = plan.train(name);
    return new ScheduledTrain(train, times, plan.index(train));
  }
}
