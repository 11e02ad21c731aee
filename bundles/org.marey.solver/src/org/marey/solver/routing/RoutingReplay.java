package org.marey.solver.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.solver.routing.Operation.Hold;
import org.marey.solver.routing.RoutingSolution.Start;
import org.marey.solver.routing.RoutingViolation.Kind;

/** The checker's walk through a solution: where each train is, and who has each resource. */
final class RoutingReplay {
  private final RoutingProblem problem;
  private final List<RoutingViolation> found;
  private final Start[] latestOfTrain;

  /** For each resource, by train and oldest first. In a valid solution there is at most one. */
  private final List<Map<Integer, Claim>> claims;

  private long now;
  private int event;
  private Start start;

  /** A train's claim on a resource: it is there, or has left and the release time runs. */
  private static final class Claim {
    private int operation;
    private boolean present;
    private long releasedAt;
  }

  RoutingReplay(RoutingProblem problem, List<RoutingViolation> found) {
    this.problem = problem;
    this.found = found;
    latestOfTrain = new Start[problem.trains().size()];
    claims = new ArrayList<>(Collections.nCopies(problem.resources().size(), null));
  }

  void play(int index, Start next) {
    event = index;
    start = next;
    if (!problem.has(start.train(), start.operation())) {
      found.add(
          new RoutingViolation(
              Kind.UNKNOWN,
              event,
              List.of(),
              opening() + ", but the problem has no such operation"));
      return;
    }
    if (start.time() < now) {
      report(Kind.ORDER, "but stands after an event at " + now + " s");
    }
    now = start.time();
    Operation operation = operationOf(start);
    if (now < operation.earliestStart()) {
      report(Kind.WINDOW, "before its earliest start at " + operation.earliestStart() + " s");
    } else if (operation.latestStart() != Operation.NO_LATEST && now > operation.latestStart()) {
      report(Kind.WINDOW, "after its latest start at " + operation.latestStart() + " s");
    }
    Start before = latestOfTrain[start.train()];
    if (before != null) {
      leave(before);
    } else if (start.operation() != 0) {
      report(Kind.ROUTE, "but must begin with operation 0");
    }
    operation.holds().forEach(hold -> take(hold.resource()));
    latestOfTrain[start.train()] = start;
  }

  void end() {
    for (int train = 0; train < latestOfTrain.length; train++) {
      Start latest = latestOfTrain[train];
      int last = problem.trains().get(train).size() - 1;
      if (latest == null || latest.operation() != last) {
        String fault =
            latest == null
                ? " does not run"
                : " ends with operation " + latest.operation() + ", but its last is " + last;
        found.add(
            new RoutingViolation(
                Kind.ROUTE, RoutingViolation.NO_EVENT, List.of(train), "Train " + train + fault));
      }
    }
  }

  private void leave(Start before) {
    Operation left = operationOf(before);
    if (!left.successors().contains(start.operation())) {
      report(Kind.ROUTE, "but that is no successor of its operation " + before.operation());
    }
    if (now - before.time() < left.minDuration()) {
      report(
          Kind.DURATION,
          "but its operation "
              + before.operation()
              + " lasts until "
              + (before.time() + left.minDuration())
              + " s at least");
    }
    for (Hold hold : left.holds()) {
      Claim claim = claims.get(hold.resource()).get(start.train());
      claim.present = false;
      claim.releasedAt = Math.max(claim.releasedAt, now + hold.release());
    }
  }

  private void take(int resource) {
    if (claims.get(resource) == null) {
      claims.set(resource, new LinkedHashMap<>(2));
    }
    Iterator<Map.Entry<Integer, Claim>> earlier = claims.get(resource).entrySet().iterator();
    while (earlier.hasNext()) {
      Map.Entry<Integer, Claim> other = earlier.next();
      if (!other.getValue().present && other.getValue().releasedAt <= now) {
        earlier.remove();
      } else if (other.getKey() != start.train()) {
        reportTaken(resource, other.getKey(), other.getValue());
        break;
      }
    }
    Claim own = claims.get(resource).computeIfAbsent(start.train(), train -> new Claim());
    own.operation = start.operation();
    own.present = true;
  }

  private void reportTaken(int resource, int holder, Claim claim) {
    String name = "resource \"" + problem.resources().get(resource) + "\"";
    String fault =
        claim.present
            ? " still holds " + name + " in its operation " + claim.operation
            : " releases " + name + " only at " + claim.releasedAt + " s";
    found.add(
        new RoutingViolation(
            Kind.RESOURCE,
            event,
            List.of(holder, start.train()),
            opening() + ", but train " + holder + fault));
  }

  private void report(Kind kind, String fault) {
    found.add(new RoutingViolation(kind, event, List.of(start.train()), opening() + ", " + fault));
  }

  private String opening() {
    return "Event "
        + event
        + ": train "
        + start.train()
        + " starts operation "
        + start.operation()
        + " at "
        + start.time()
        + " s";
  }

  private Operation operationOf(Start some) {
    return problem.trains().get(some.train()).get(some.operation());
  }
}
