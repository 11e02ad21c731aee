package org.marey.io.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * Finds things by name. A name typed with other letter case, spacing or accent encoding also
 * matches, provided that it fits only one.
 */
final class NameIndex<T> {
  private final Map<String, T> exact = new HashMap<>();
  private Map<String, T> loose;

  NameIndex(Iterable<T> things, Function<T, String> name) {
    for (T thing : things) {
      if (name.apply(thing) != null) {
        exact.putIfAbsent(name.apply(thing), thing);
      }
    }
  }

  /** Null where there is none. */
  T find(String name) {
    T thing = exact.get(name);
    if (thing != null || name == null) {
      return thing;
    }
    if (loose == null) {
      loose = new HashMap<>();
      exact.forEach(
          (known, named) -> loose.put(fold(known), loose.containsKey(fold(known)) ? null : named));
    }
    return loose.get(fold(name));
  }

  /** Whether they differ only in such ways. */
  static boolean alike(String name, String other) {
    return name.equals(other) || other != null && fold(name).equals(fold(other));
  }

  private static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replace('\u2019', '\'')
        .replaceAll("[\\s\\p{Cf}]", "");
  }
}
