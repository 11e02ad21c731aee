package org.marey.model.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.marey.model.Line;
import org.marey.model.LinkEnd;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.Plan;
import org.marey.model.Service;

/**
 * Spells and resolves a file's references to lines, stations, patterns, trains and series, which go
 * by name. Where a name is missing or taken, as it may be in a draft, the position stands in, as
 * "@3".
 */
final class References {
  private final Map<EObject, String> spellings = new HashMap<>();
  private final Map<List<Object>, EObject> targets = new HashMap<>();
  private final Set<Line> servicesKnown = new HashSet<>();

  References(Plan plan) {
    add(null, Literals.LINE, plan.getLines());
    for (Line line : plan.getLines()) {
      add(line, Literals.STATION, line.getStations());
      add(line, Literals.STOPPING_PATTERN, line.getPatterns());
    }
  }

  /**
   * The attribute that names the line of a reference's target, where that is not the line of the
   * element itself. Null for a pattern, which is always on that line.
   */
  static String lineAttribute(EReference reference) {
    if (reference == Literals.LINK_END__SERVICE) {
      return "line";
    } else if (reference == Literals.CROSSING__OTHER_NEIGHBOUR) {
      return "otherVia";
    }
    return reference.getEType() == Literals.STATION ? "via" : null;
  }

  /** The line on which an element's references are looked up; for a link's end, its train's. */
  static Line ownLine(EObject element) {
    EObject outer = element instanceof LinkEnd end ? end.getService() : element;
    while (outer != null && !(outer instanceof Line)) {
      outer = outer.eContainer();
    }
    return (Line) outer;
  }

  /** Null for what is not part of the plan. */
  String spelling(EObject target) {
    if (target instanceof Service && spellings.containsKey(target.eContainer())) {
      addServices((Line) target.eContainer());
    }
    return spellings.get(target);
  }

  /** Null where the plan has no line of that spelling. */
  Line line(String spelling) {
    return (Line) targets.get(Arrays.asList(null, Literals.LINE, spelling));
  }

  /** Null where the line has nothing of that class and spelling. */
  EObject target(Line line, EClass type, String spelling) {
    if (type == Literals.SERVICE) {
      addServices(line);
    }
    return targets.get(Arrays.asList(line, type, spelling));
  }

  /** Only links refer to them, so most files never need these. */
  private void addServices(Line line) {
    if (servicesKnown.add(line)) {
      List<Service> services = new ArrayList<>(line.getTrains());
      services.addAll(line.getSeries());
      add(line, Literals.SERVICE, services);
    }
  }

  private void add(Line line, EClass type, List<? extends EObject> elements) {
    for (EObject element : elements) {
      if (element.eGet(type.getEStructuralFeature("name")) instanceof String name) {
        claim(element, Arrays.asList(line, type, name), name);
      }
    }
    for (int place = 0; place < elements.size(); place++) {
      EObject element = elements.get(place);
      for (String spelling = "@" + (place + 1);
          !spellings.containsKey(element);
          spelling = "@" + spelling) {
        claim(element, Arrays.asList(line, type, spelling), spelling);
      }
    }
  }

  private void claim(EObject element, List<Object> key, String spelling) {
    if (targets.putIfAbsent(key, element) == null) {
      spellings.put(element, spelling);
    }
  }
}
