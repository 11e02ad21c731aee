package org.marey.io.published.editors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.base.InputException;

/** Follows the sections of a Netzgrafik from port to port. */
final class NetzgrafikPaths {
  /** A section in one direction. */
  record Leg(JsonNode section, boolean forward) {
    /** A field of the end at which it starts, such as "NodeId" or "Departure". */
    JsonNode start(String field) {
      return section.get((forward ? "source" : "target") + field);
    }

    JsonNode end(String field) {
      return reversed().start(field);
    }

    Leg reversed() {
      return new Leg(section, !forward);
    }
  }

  /** The other port of a transition. */
  private record Transition(int port, boolean stops) {}

  private final Map<List<Integer>, Transition> transitions = new HashMap<>();
  private final Map<List<Integer>, Leg> leaving = new LinkedHashMap<>();

  NetzgrafikPaths(Map<Integer, JsonNode> nodes, List<JsonNode> sections) throws InputException {
    for (Map.Entry<Integer, JsonNode> node : nodes.entrySet()) {
      for (JsonNode transition : node.getValue().get("transitions").items()) {
        int one = transition.get("port1Id").whole();
        int other = transition.get("port2Id").whole();
        boolean stops = !transition.get("isNonStopTransit").text().equals("true");
        transitions.put(List.of(node.getKey(), one), new Transition(other, stops));
        transitions.put(List.of(node.getKey(), other), new Transition(one, stops));
      }
    }
    for (JsonNode section : sections) {
      for (Leg leg : List.of(new Leg(section, true), new Leg(section, false))) {
        leg.start("NodeId").among(nodes);
        if (leaving.put(startPort(leg), leg) != null) {
          throw leg.start("PortId").fault("is the port of another section as well");
        }
      }
    }
  }

  /** Its node and port. */
  static List<Integer> startPort(Leg leg) throws InputException {
    return List.of(leg.start("NodeId").whole(), leg.start("PortId").whole());
  }

  /** Whether the train stops where the leg ends. */
  boolean stopsAfter(Leg leg) throws InputException {
    Transition transition = transitions.get(startPort(leg.reversed()));
    return transition == null || transition.stops;
  }

  /**
   * Each part of each run once, in the direction of its first section where that starts at an end.
   * A ring starts anywhere.
   */
  List<List<Leg>> all() throws InputException {
    List<List<Leg>> paths = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int round = 0; round < 3; round++) {
      for (Leg leg : leaving.values()) {
        boolean isStart = next(leg.reversed()) == null;
        if (!(round == 2 ? leg.forward : isStart && (leg.forward || round == 1))) {
          continue;
        }
        List<Leg> path = new ArrayList<>();
        for (Leg at = leg; at != null && taken.add(at.section.path()); at = next(at)) {
          path.add(at);
        }
        if (!path.isEmpty()) {
          paths.add(path);
        }
      }
    }
    return paths;
  }

  private Leg next(Leg leg) throws InputException {
    List<Integer> port = startPort(leg.reversed());
    Transition transition = transitions.get(port);
    Leg next = transition == null ? null : leaving.get(List.of(port.get(0), transition.port));
    boolean sameRun =
        next != null
            && next.section.get("trainrunId").whole() == leg.section.get("trainrunId").whole();
    return sameRun ? next : null;
  }
}
