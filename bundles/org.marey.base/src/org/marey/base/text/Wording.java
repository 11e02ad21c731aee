package org.marey.base.text;

import java.util.Collection;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Spells counts and lists of names, so that all messages put them alike. */
public final class Wording {
  private static final int MOST_NAMED = 8;

  private Wording() {}

  /** Such as "1 train" or "1,200 trains". */
  public static String count(long number, String noun) {
    // A formatter would load the locales, which a short command would feel.
    StringBuilder digits = new StringBuilder().append(number);
    for (int place = digits.length() - 3; place > (number < 0 ? 1 : 0); place -= 3) {
      digits.insert(place, ',');
    }
    return digits + " " + noun + (number == 1 ? "" : "s");
  }

  /** The first few names, and how many follow. */
  public static String some(Collection<String> names) {
    return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }

  /** A constant as options and JSON spell it, such as "max-dwell". */
  public static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The wish, or else the first of "wish 2", "wish 3" and so on that is not taken. */
  public static String freeName(String wish, Predicate<String> taken) {
    String name = wish;
    for (int number = 2; taken.test(name); number++) {
      name = wish + " " + number;
    }
    return name;
  }
}
