package org.marey.base.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Reads and spells a choice of tracks: numbers with spaces between them, or "any". */
public final class TrackNumbers {
  private static final String ANY = "any";

  private TrackNumbers() {}

  /** Empty for any track. Commas, semicolons and slashes also separate. */
  public static List<Integer> parse(String text) {
    if (text.isBlank() || text.strip().equalsIgnoreCase(ANY)) {
      return List.of();
    }
    List<Integer> tracks = new ArrayList<>();
    for (String number : text.strip().split("[\\s\\p{Z},;/]+", -1)) {
      if (!number.matches("\\p{Nd}{1,9}")) {
        throw new IllegalArgumentException("is not a list of track numbers, such as 1 3");
      }
      tracks.add(Integer.valueOf(number));
    }
    return List.copyOf(tracks);
  }

  /** The reverse of {@link #parse}. */
  public static String format(List<Integer> tracks) {
    return tracks.isEmpty()
        ? ANY
        : tracks.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
