package org.marey.model.file;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.marey.model.Line;

/**
 * How a file spells the stations and patterns of one line: by name. In a draft, where a name may be
 * missing or taken, the position stands in, as "@3".
 */
final class References {
  private final Map<EObject, String> spellings = new HashMap<>();
  private final Map<List<Object>, EObject> targets = new HashMap<>();

  References(Line line) {
    add(line.getStations());
    add(line.getPatterns());
  }

  /** Null for what is not part of the line. */
  String spelling(Object target) {
    return spellings.get(target);
  }

  /** Null where the line has nothing of that class and spelling. */
  EObject target(EObject type, String spelling) {
    return targets.get(List.of(type, spelling));
  }

  private void add(List<? extends EObject> elements) {
    for (EObject element : elements) {
      if (element.eGet(element.eClass().getEStructuralFeature("name")) instanceof String name) {
        claim(element, name);
      }
    }
    for (int place = 0; place < elements.size(); place++) {
      EObject element = elements.get(place);
      for (String spelling = "@" + (place + 1);
          !spellings.containsKey(element);
          spelling = "@" + spelling) {
        claim(element, spelling);
      }
    }
  }

  private void claim(EObject element, String spelling) {
    if (targets.putIfAbsent(List.of(element.eClass(), spelling), element) == null) {
      spellings.put(element, spelling);
    }
  }
}
