package org.marey.io.published.displib;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.marey.base.InputException;
import org.marey.solver.routing.RoutingSolution;
import org.marey.solver.routing.RoutingSolution.Start;

/** Reads one solution, valid or not. */
final class SolutionReader {
  private static final String FORM = "a solution is {\"objective_value\": ..., \"events\": [...]}";
  private static final int MISSING = -1;

  private final JsonInput input;
  private List<Start> starts;
  private long cost = MISSING;
  private long time;
  private int train;
  private int operation;

  SolutionReader(JsonInput input) {
    this.input = input;
  }

  RoutingSolution read() throws IOException, InputException {
    if (!input.isAtObject()) {
      throw input.fault("this is no DISPLIB solution; " + FORM);
    }
    input.object("the solution", this::readField);
    if (starts == null || cost == MISSING) {
      String missing = starts == null ? "events" : "objective_value";
      throw input.fault("this is no DISPLIB solution: it has no \"" + missing + "\"; " + FORM);
    }
    return new RoutingSolution(cost, starts);
  }

  private void readField(String name) throws IOException, InputException {
    switch (name) {
      case "objective_value" -> cost = input.whole(name, Long.MAX_VALUE);
      case "events" -> {
        starts = new ArrayList<>();
        input.list(name, this::readEvent);
      }
      case "trains", "objective" ->
          throw input.fault("this is a DISPLIB problem, where a solution is needed");
      default -> input.ignore(name);
    }
    input.at(null);
  }

  private void readEvent() throws IOException, InputException {
    time = MISSING;
    train = MISSING;
    operation = MISSING;
    input.at(() -> "event " + starts.size());
    input.requireWithin(starts.size() + 1, DisplibLimits.OPERATIONS, "events");
    input.object("it", this::readEventField);
    if (time == MISSING || train == MISSING || operation == MISSING) {
      String missing = time == MISSING ? "time" : train == MISSING ? "train" : "operation";
      throw input.fault("it has no \"" + missing + "\"");
    }
    starts.add(new Start(time, train, operation));
  }

  private void readEventField(String name) throws IOException, InputException {
    switch (name) {
      case "time" -> time = input.whole(name, DisplibLimits.TIME);
      case "train" -> train = (int) input.whole(name, DisplibLimits.NUMBER);
      case "operation" -> operation = (int) input.whole(name, DisplibLimits.NUMBER);
      default -> input.ignore(name);
    }
  }
}
