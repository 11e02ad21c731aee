package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Groups routes that share stations, directly or through others, into networks. */
public final class ConnectedRoutes {
  private ConnectedRoutes() {}

  /** Groups of routes, in the order given, such that no two groups share a station. */
  public static <T> List<List<T>> of(List<T> routes, Function<T, List<String>> stations) {
    Map<String, String> parents = new HashMap<>();
    for (T route : routes) {
      List<String> way = stations.apply(route);
      String root = root(way.get(0), parents);
      way.forEach(station -> parents.put(root(station, parents), root));
    }
    Map<String, List<T>> groups = new LinkedHashMap<>();
    for (T route : routes) {
      String root = root(stations.apply(route).get(0), parents);
      groups.computeIfAbsent(root, key -> new ArrayList<>()).add(route);
    }
    return List.copyOf(groups.values());
  }

  private static String root(String station, Map<String, String> parents) {
    String root = station;
    while (!parents.getOrDefault(root, root).equals(root)) {
      String grandparent = parents.getOrDefault(parents.get(root), parents.get(root));
      parents.put(root, grandparent);
      root = grandparent;
    }
    return root;
  }
}
