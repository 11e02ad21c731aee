package org.marey.io.published.displib;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.marey.base.InputException;
import org.marey.solver.routing.DelayCost;
import org.marey.solver.routing.Horizon;
import org.marey.solver.routing.Operation;
import org.marey.solver.routing.Operation.Hold;
import org.marey.solver.routing.RoutingProblem;

/** Reads one problem, and refuses it at the first fault or as soon as it passes a limit. */
final class ProblemReader {
  private static final String FORM = "a problem is {\"trains\": [...], \"objective\": [...]}";
  private static final String DELAY = "op_delay";
  private static final int MISSING = -1;
  private static final Pattern BLANKS = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cf}]");
  private static final Pattern DASHES = Pattern.compile("\\p{Pd}");

  private final JsonInput input;
  private final Map<String, Integer> resources = new LinkedHashMap<>();
  private final Map<String, String> resourceByLook = new HashMap<>();
  private List<List<Operation>> trains;
  private List<DelayCost> costs;
  private int operationCount;
  private int holdCount;
  private int successorCount;

  ProblemReader(JsonInput input) {
    this.input = input;
  }

  RoutingProblem read() throws IOException, InputException {
    if (!input.isAtObject()) {
      throw input.fault("this is no DISPLIB problem; " + FORM);
    }
    input.object("the problem", this::readField);
    if (trains == null || costs == null) {
      String missing = trains == null ? "trains" : "objective";
      throw input.fault("this is no DISPLIB problem: it has no \"" + missing + "\"; " + FORM);
    }
    RoutingProblem problem = new RoutingProblem(List.copyOf(resources.keySet()), trains, costs);
    requireTargets(problem);
    if (Horizon.latestTime(problem) > DisplibLimits.TIME) {
      throw input.fault(
          "the durations and release times are too long: one after another, the trains would pass the limit of 2^40 s");
    }
    if (Horizon.greatestCost(problem) >= DisplibLimits.COST) {
      throw input.fault(
          "the costs are too high: were the trains to run one after another, they could pass the limit of 2^60");
    }
    return problem;
  }

  private void readField(String name) throws IOException, InputException {
    switch (name) {
      case "trains" -> {
        trains = new ArrayList<>();
        input.list("trains", this::readTrain);
      }
      case "objective" -> {
        costs = new ArrayList<>();
        input.list("objective", () -> costs.add(new CostFields().read()));
      }
      case "events", "objective_value" ->
          throw input.fault("this is a DISPLIB solution, where a problem is needed");
      default -> input.ignore(name);
    }
    input.at(null);
  }

  private void readTrain() throws IOException, InputException {
    int train = trains.size();
    List<Operation> operations = new ArrayList<>();
    input.at(() -> "train " + train);
    input.list(
        "a train",
        () -> {
          at(train, operations.size());
          input.requireWithin(++operationCount, DisplibLimits.OPERATIONS, "operations");
          operations.add(new OperationFields().read());
        });
    if (operations.isEmpty()) {
      throw input.fault("it has no operation");
    }
    int last = operations.size() - 1;
    for (int index = 0; index <= last; index++) {
      at(train, index);
      requireWayOn(operations.get(index), index, last);
    }
    trains.add(operations);
  }

  private void at(int train, int operation) {
    input.at(() -> "train " + train + ", operation " + operation);
  }

  private void requireWayOn(Operation operation, int index, int last) throws InputException {
    if (index < last && operation.successors().isEmpty()) {
      throw input.fault(
          "it has no successor, but only the train's last operation, " + last + ", may have none");
    }
    for (int successor : operation.successors()) {
      if (successor <= index) {
        throw input.fault(
            "successor "
                + successor
                + (successor == index ? " is the operation itself" : " points backwards")
                + "; a successor must stand later in the train's list");
      } else if (successor > last) {
        throw input.fault(
            "successor " + successor + " does not exist; the train's last operation is " + last);
      }
    }
  }

  private void requireTargets(RoutingProblem problem) throws InputException {
    for (int part = 0; part < costs.size(); part++) {
      DelayCost cost = costs.get(part);
      if (!problem.has(cost.train(), cost.operation())) {
        throw input.fault(
            partName(part, cost.train(), cost.operation())
                + (cost.train() < trains.size()
                    ? ": there is no such operation; the train's last is "
                        + (trains.get(cost.train()).size() - 1)
                    : ": there is no such train; the problem has "
                        + trains.size()
                        + ", counted from 0"));
      }
    }
  }

  private static String partName(int part, int train, int operation) {
    return "part "
        + part
        + " of the objective"
        + (train == MISSING ? "" : ", train " + train)
        + (operation == MISSING ? "" : ", operation " + operation);
  }

  /**
   * The format compares names exactly, so those that only look alike get no more than a warning.
   */
  private int indexOf(String resource) {
    if (resources.putIfAbsent(resource, resources.size()) == null) {
      String look = DASHES.matcher(BLANKS.matcher(resource).replaceAll("")).replaceAll("-");
      String alike = resourceByLook.putIfAbsent(look, resource);
      if (alike != null) {
        input.warn(
            JsonInput.quoted(resource)
                + " and "
                + JsonInput.quoted(alike)
                + " differ only in spaces or dashes, and count as two resources");
      }
    }
    return resources.get(resource);
  }

  private int number(String what) throws IOException, InputException {
    return (int) input.whole(what, DisplibLimits.NUMBER);
  }

  /** One operation, as its fields come in. */
  private final class OperationFields {
    private final Map<Integer, Integer> releases = new LinkedHashMap<>();
    private final Set<Integer> successors = new LinkedHashSet<>();
    private int earliest;
    private int latest = Operation.NO_LATEST;
    private int duration;
    private String resource;
    private int release;

    Operation read() throws IOException, InputException {
      input.object("an operation", this::readField);
      List<Hold> holds = new ArrayList<>();
      releases.forEach((held, seconds) -> holds.add(new Hold(held, seconds)));
      return new Operation(earliest, latest, duration, holds, List.copyOf(successors));
    }

    private void readField(String name) throws IOException, InputException {
      switch (name) {
        case "start_lb" -> earliest = number(name);
        case "start_ub" -> latest = number(name);
        case "min_duration" -> duration = number(name);
        case "resources" -> input.list(name, this::readHold);
        case "successors" -> input.list(name, this::readSuccessor);
        default -> input.ignore(name);
      }
    }

    private void readSuccessor() throws IOException, InputException {
      input.requireWithin(++successorCount, DisplibLimits.SUCCESSORS, "successors");
      successors.add(number("a successor"));
    }

    private void readHold() throws IOException, InputException {
      input.requireWithin(++holdCount, DisplibLimits.HOLDS, "holds of resources");
      resource = null;
      release = 0;
      input.object("each of its resources", this::readHoldField);
      if (resource == null) {
        throw input.fault("one of its resources has no name in \"resource\"");
      }
      releases.merge(indexOf(resource), release, Math::max);
    }

    private void readHoldField(String name) throws IOException, InputException {
      switch (name) {
        case "resource" -> resource = input.text(name);
        case "release_time" -> release = number(name);
        default -> input.ignore(name);
      }
    }
  }

  /** One part of the objective, as its fields come in. */
  private final class CostFields {
    private String type;
    private int train = MISSING;
    private int operation = MISSING;
    private int threshold;
    private int perSecond;
    private int step;

    /** Held back until the train and the operation are known, which may follow it. */
    private String badNumber;

    DelayCost read() throws IOException, InputException {
      int part = costs.size();
      input.at(() -> partName(part, train, operation));
      input.requireWithin(part + 1, DisplibLimits.COSTS, "parts of the objective");
      input.object("it", this::readField);
      if (type != null && !type.equals(DELAY)) {
        throw input.fault("unknown type " + JsonInput.quoted(type) + "; the only one is " + DELAY);
      } else if (badNumber != null) {
        throw input.fault(badNumber);
      } else if (type == null || train == MISSING || operation == MISSING) {
        String missing = type == null ? "type" : train == MISSING ? "train" : "operation";
        throw input.fault("it has no \"" + missing + "\"");
      }
      return new DelayCost(train, operation, threshold, perSecond, step);
    }

    private void readField(String name) throws IOException, InputException {
      switch (name) {
        case "type" -> type = input.text(name);
        case "train" -> train = number(name);
        case "operation" -> operation = number(name);
        case "threshold" -> threshold = amount(name);
        case "coeff" -> perSecond = amount(name);
        case "increment" -> step = amount(name);
        default -> input.ignore(name);
      }
    }

    private int amount(String name) throws IOException {
      return (int) input.whole(name, DisplibLimits.NUMBER, cause -> badNumber = cause);
    }
  }
}
