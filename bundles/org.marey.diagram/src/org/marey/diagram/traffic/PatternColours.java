package org.marey.diagram.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.marey.diagram.draw.Colour;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.topology.Topology;

/**
 * Chooses the colours of a line's patterns, and of all others that can meet them. A pattern without
 * a colour of its own shares one with those of its type and stops, such as its opposite direction.
 * Where that would take more colours than can be told apart, it shares one with all of its type,
 * and then with the types that run between the same ends.
 */
public final class PatternColours {
  /** From the colour-blind-safe sets of Okabe and Ito and of Paul Tol, without their reds. */
  private static final int[] PALETTE = {
    0x0072B2, 0xE69F00, 0x009E73, 0xAA4499, 0x56B4E9, 0x332288, 0x999933, 0x555555
  };

  /** Imports name patterns "To Harbour", and such a word says nothing without the next. */
  private static final Pattern FILLER = Pattern.compile("(?i)(to|towards|from|via|the)\\b");

  private final Map<StoppingPattern, Key> keys = new HashMap<>();

  /** One entry of a legend. */
  public record Key(String label, Colour colour) {}

  /** As the line is now. */
  public PatternColours(Line line) {
    List<StoppingPattern> patterns = around(line);
    List<List<StoppingPattern>> groups =
        group(patterns, pattern -> List.of(type(pattern), stops(pattern)));
    if (groups.size() > PALETTE.length) {
      groups = group(patterns, PatternColours::kind);
    }
    if (groups.size() > PALETTE.length) {
      Map<Object, Set<String>> ends = new HashMap<>();
      group(patterns, PatternColours::kind)
          .forEach(group -> ends.put(kind(group.get(0)), new HashSet<>(ends(group))));
      groups = group(patterns, pattern -> ends.get(kind(pattern)));
    }
    Map<String, Long> groupsOfType =
        groups.stream()
            .flatMap(group -> types(group).stream())
            .collect(Collectors.groupingBy(type -> type, Collectors.counting()));
    List<Colour> free = new ArrayList<>(Arrays.stream(PALETTE).mapToObj(Colour::of).toList());
    // Chosen colours go to the back, and so are given again only when all others are used up.
    List<Colour> chosen = patterns.stream().map(PatternColours::own).toList();
    free.sort(Comparator.comparing(chosen::contains));
    List<String> labels = groups.stream().map(group -> label(group, groupsOfType)).toList();
    int next = 0;
    for (int index = 0; index < groups.size(); index++) {
      List<StoppingPattern> group = groups.get(index);
      String label = labels.get(index);
      Colour own = own(group.get(0));
      Key key =
          new Key(
              Collections.frequency(labels, label) > 1
                  ? label + ", " + String.join(" – ", ends(group))
                  : label,
              own != null ? own : free.get(next++ % free.size()));
      group.forEach(pattern -> keys.put(pattern, key));
    }
  }

  /** The colour of one of the line's patterns, and what a legend calls it. */
  public Key of(StoppingPattern pattern) {
    return keys.get(pattern);
  }

  private static String label(List<StoppingPattern> group, Map<String, Long> groupsOfType) {
    List<String> types = types(group);
    boolean byType =
        (group.size() > 1 || FILLER.matcher(group.get(0).getName()).lookingAt())
            && types.size() <= 2
            && types.stream().allMatch(type -> !type.isEmpty() && groupsOfType.get(type) == 1);
    return byType ? String.join(", ", types) : sharedName(group);
  }

  private static List<StoppingPattern> around(Line line) {
    return isJoined(line) && line.eContainer() instanceof Plan plan
        ? plan.getLines().stream()
            .filter(PatternColours::isJoined)
            .flatMap(each -> each.getPatterns().stream())
            .toList()
        : line.getPatterns();
  }

  private static boolean isJoined(Line line) {
    return line.getStations().stream().anyMatch(station -> station.getJunction() != Junction.NO);
  }

  private static Object kind(StoppingPattern pattern) {
    return type(pattern).isEmpty() ? stops(pattern) : type(pattern);
  }

  private static List<String> types(List<StoppingPattern> group) {
    return group.stream().map(PatternColours::type).distinct().sorted().toList();
  }

  /** Of the pattern with the most calls. */
  private static List<String> ends(List<StoppingPattern> group) {
    List<PatternCall> calls =
        group.stream()
            .map(StoppingPattern::getCalls)
            .max(Comparator.comparingInt(List::size))
            .orElseThrow();
    Station first = calls.get(0).getStation();
    Station last = calls.get(calls.size() - 1).getStation();
    // On one line they come in its order, whichever direction the group has first.
    List<Station> line = Topology.line(first).getStations();
    return line.contains(last) && line.indexOf(last) < line.indexOf(first)
        ? List.of(last.getName(), first.getName())
        : List.of(first.getName(), last.getName());
  }

  private static List<List<StoppingPattern>> group(
      List<StoppingPattern> patterns, Function<StoppingPattern, Object> likeness) {
    Map<Object, List<StoppingPattern>> groups = new LinkedHashMap<>();
    for (StoppingPattern pattern : patterns) {
      Colour own = own(pattern);
      groups
          .computeIfAbsent(own != null ? own : likeness.apply(pattern), key -> new ArrayList<>())
          .add(pattern);
    }
    return List.copyOf(groups.values());
  }

  /** The words with which all names start; else the names, or for many the ends of their way. */
  private static String sharedName(List<StoppingPattern> group) {
    List<String> names = group.stream().map(StoppingPattern::getName).toList();
    String start = names.get(0) + " ";
    while (!start.isEmpty() && !FILLER.matcher(start).lookingAt()) {
      String words = start;
      String last = words.substring(words.stripTrailing().lastIndexOf(' ') + 1).strip();
      if (!FILLER.matcher(last).matches()
          && names.stream().allMatch(name -> (name + " ").startsWith(words))) {
        return words.strip();
      }
      start = start.substring(0, start.lastIndexOf(' ', start.length() - 2) + 1);
    }
    return names.size() > 2 || FILLER.matcher(names.get(0)).lookingAt()
        ? String.join(" – ", ends(group))
        : String.join(", ", names);
  }

  private static Colour own(StoppingPattern pattern) {
    String colour = pattern.getColour();
    return colour != null && colour.matches("#\\p{XDigit}{6}")
        ? Colour.of(Integer.parseInt(colour.substring(1), 16))
        : null;
  }

  private static String type(StoppingPattern pattern) {
    return Objects.requireNonNullElse(pattern.getType(), "");
  }

  private static Set<String> stops(StoppingPattern pattern) {
    return pattern.getCalls().stream()
        .filter(call -> call.getMaxDwell() > 0)
        .map(call -> call.getStation().getName())
        .collect(Collectors.toSet());
  }
}
