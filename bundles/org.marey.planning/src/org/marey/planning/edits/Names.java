package org.marey.planning.edits;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.marey.model.Line;
import org.marey.model.trains.Trains;

/** Makes up names that are free, and checks those that users type. */
public final class Names {
  private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,9})");

  private Names() {}

  /** The wish if it is free, else the next by number: T009 gives T010, and Local gives Local 2. */
  public static String free(String wish, Collection<String> taken) {
    Set<String> names = new HashSet<>(taken);
    Matcher parts = NUMBERED.matcher(wish);
    boolean numbered = parts.matches();
    String stem = numbered ? parts.group(1) : wish + " ";
    int digits = numbered ? parts.group(2).length() : 1;
    long number = numbered ? Long.parseLong(parts.group(2)) : 1;
    String name = wish;
    while (names.contains(name)) {
      String next = Long.toString(++number);
      name = stem + "0".repeat(Math.max(0, digits - next.length())) + next;
    }
    return name;
  }

  /** The names of a line's trains and series, and of the series' trains, cancelled or not. */
  public static List<String> ofServices(Line line) {
    List<String> names = new ArrayList<>();
    line.getTrains().forEach(train -> names.add(train.getName()));
    line.getSeries()
        .forEach(
            series -> {
              names.add(series.getName());
              for (int number = 1; number <= Trains.size(series); number++) {
                names.add(Trains.name(series, number));
              }
            });
    return names;
  }

  /** The typed name without outer spaces; refuses one that is empty or another's. */
  static String checked(String kind, String typed, String present, Collection<String> taken) {
    String name = typed == null ? "" : typed.strip();
    if (name.isEmpty()) {
      throw new EditRefused("A " + kind + " needs a name.");
    }
    if (!name.equals(present) && taken.contains(name)) {
      throw new EditRefused("The name " + name + " is taken. Each " + kind + " needs its own.");
    }
    return name;
  }
}
