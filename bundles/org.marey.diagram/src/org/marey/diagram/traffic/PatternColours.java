package org.marey.diagram.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.marey.diagram.draw.Colour;
import org.marey.model.Line;
import org.marey.model.PatternCall;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;

/**
 * The colours of a line's patterns. A pattern without a colour of its own shares one with those of
 * its type and stops, such as its opposite direction; where that would take more colours than can
 * be told apart, with all of its type.
 */
public final class PatternColours {
  /** From the colour-blind-safe sets of Okabe and Ito and of Paul Tol, without their reds. */
  private static final int[] PALETTE = {
    0x0072B2, 0xE69F00, 0x009E73, 0xAA4499, 0x56B4E9, 0x332288, 0x999933, 0x555555
  };

  private final Map<StoppingPattern, Key> keys = new HashMap<>();

  /** One entry of a legend. */
  public record Key(String label, Colour colour) {}

  /** As the line is now. */
  public PatternColours(Line line) {
    List<List<StoppingPattern>> groups =
        group(line, pattern -> List.of(type(pattern), stops(pattern)));
    if (groups.size() > PALETTE.length) {
      groups = group(line, pattern -> type(pattern).isEmpty() ? stops(pattern) : type(pattern));
    }
    Map<String, Long> groupsOfType =
        groups.stream()
            .collect(Collectors.groupingBy(group -> type(group.get(0)), Collectors.counting()));
    List<Colour> free = new ArrayList<>(Arrays.stream(PALETTE).mapToObj(Colour::of).toList());
    // Chosen colours go to the back, and so are given again only when all others are used up.
    List<Colour> chosen = line.getPatterns().stream().map(PatternColours::own).toList();
    free.sort(Comparator.comparing(chosen::contains));
    int next = 0;
    for (List<StoppingPattern> group : groups) {
      StoppingPattern first = group.get(0);
      Colour own = own(first);
      boolean byType =
          group.size() > 1 && !type(first).isEmpty() && groupsOfType.get(type(first)) == 1;
      Key key =
          new Key(
              byType ? type(first) : sharedName(group),
              own != null ? own : free.get(next++ % free.size()));
      group.forEach(pattern -> keys.put(pattern, key));
    }
  }

  /** The colour of one of the line's patterns, and what a legend calls it. */
  public Key of(StoppingPattern pattern) {
    return keys.get(pattern);
  }

  private static List<List<StoppingPattern>> group(
      Line line, Function<StoppingPattern, Object> likeness) {
    Map<Object, List<StoppingPattern>> groups = new LinkedHashMap<>();
    for (StoppingPattern pattern : line.getPatterns()) {
      Colour own = own(pattern);
      groups
          .computeIfAbsent(own != null ? own : likeness.apply(pattern), key -> new ArrayList<>())
          .add(pattern);
    }
    return List.copyOf(groups.values());
  }

  /** The words with which all names start, or else the names. */
  private static String sharedName(List<StoppingPattern> group) {
    List<String> names = group.stream().map(StoppingPattern::getName).toList();
    String start = names.get(0) + " ";
    while (!start.isEmpty()) {
      String words = start;
      if (names.stream().allMatch(name -> (name + " ").startsWith(words))) {
        return words.strip();
      }
      start = start.substring(0, start.lastIndexOf(' ', start.length() - 2) + 1);
    }
    return String.join(", ", names);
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

  private static Set<Station> stops(StoppingPattern pattern) {
    return pattern.getCalls().stream()
        .filter(call -> call.getMaxDwell() > 0)
        .map(PatternCall::getStation)
        .collect(Collectors.toSet());
  }
}
