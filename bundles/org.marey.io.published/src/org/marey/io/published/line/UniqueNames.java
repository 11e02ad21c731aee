package org.marey.io.published.line;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.marey.base.InputException;
import org.marey.base.text.Wording;

/** Hands out names that do not repeat, and finds the station that a user means. */
public final class UniqueNames {
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");
  private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}+");
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern SPACES = Pattern.compile("\\h+");

  private final Map<String, Integer> uses = new HashMap<>();

  /** The name itself the first time, then "name (2)" and so on. */
  public String unique(String name) {
    String unique = name;
    while (uses.putIfAbsent(unique, 1) != null) {
      unique = name + " (" + uses.merge(name, 1, Integer::sum) + ")";
    }
    return unique;
  }

  /** Makes every name free again. */
  public void clear() {
    uses.clear();
  }

  /** The text on one line, without the spaces around it. */
  public static String tidy(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isUnseen(text.charAt(start))) {
      start++;
    }
    while (start < end && isUnseen(text.charAt(end - 1))) {
      end--;
    }
    for (int place = start; place < end; place++) {
      if (Character.isISOControl(text.charAt(place))) {
        return CONTROLS.matcher(text.substring(start, end)).replaceAll(" ");
      }
    }
    return text.substring(start, end);
  }

  /** The start of a long text. */
  public static String shortened(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }

  private static boolean isUnseen(char character) {
    return Character.isSpaceChar(character) || Character.isISOControl(character);
  }

  /** The name without its letter case, accents and extra spaces. */
  public static String plain(String name) {
    String bare = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
    return SPACES.matcher(bare).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  /** The station of that name, or else the only one whose name holds it. */
  public static String station(Path source, String typed, Collection<String> stations)
      throws InputException {
    if (stations.contains(typed)) {
      return typed;
    }
    String wanted = plain(typed);
    List<String> found = stations.stream().filter(name -> plain(name).equals(wanted)).toList();
    if (found.isEmpty()) {
      found = stations.stream().filter(name -> plain(name).contains(wanted)).toList();
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    throw new InputException(
        source
            + ": "
            + (found.isEmpty()
                ? "there is no station \"" + typed + "\" among " + String.join(", ", stations)
                : "\"" + typed + "\" could be any of " + Wording.some(found)));
  }
}
