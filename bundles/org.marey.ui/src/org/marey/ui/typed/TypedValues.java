package org.marey.ui.typed;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.marey.base.Clock;
import org.marey.base.Limits;
import org.marey.io.sheet.Numbers;
import org.marey.io.sheet.Sheet;
import org.marey.io.sheet.Times;
import org.marey.planning.edits.EditRefused;

/** Reads what users type or paste into a cell, and refuses what could mean two things. */
public final class TypedValues {
  /** What a cell offers for a truth value. */
  public static final List<String> YES_OR_NO = List.of("yes", "no");

  private static final int DAY = 24 * 3600;
  private static final int SAME_NIGHT = 4 * 3600;

  /** Typed cells have no neighbours from which to learn a decimal mark. */
  private static final Numbers NUMBERS = new Numbers(new Sheet("", "", Sheet.WORKBOOK, List.of()));

  private TypedValues() {}

  /** A time of day, in seconds. */
  public static int time(String text) {
    return Times.clock(text)
        .orElseThrow(
            () -> new EditRefused(quoted(text) + " is not a time. Write it as 6:05 or 06:05:30."));
  }

  /**
   * A time that replaces another, which may be null. It is on a later day if that puts it within
   * four hours of the old one: 00:15 in place of 24:10 or 23:50 is 24:15.
   */
  public static int time(String text, Integer old) {
    int typed = time(text);
    if (old == null || typed >= DAY) {
      return typed;
    }
    int nearest = typed + DAY * Math.max(0, Math.floorDiv(old - typed + DAY / 2, DAY));
    return Math.abs(nearest - old) <= SAME_NIGHT ? nearest : typed;
  }

  /** Track numbers, with spaces or commas between them. */
  public static List<Integer> tracks(String text) {
    return Stream.of(text.split("[\\s,;]+"))
        .filter(word -> !word.isEmpty())
        .map(TypedValues::whole)
        .distinct()
        .sorted()
        .toList();
  }

  /** A length of time in seconds. A bare number counts in units of so many seconds. */
  public static int duration(String text, int unit) {
    String typed = text.strip();
    double seconds =
        typed.matches("[\\d.,]+")
            ? decimal(typed) * unit
            : read(typed, new Times(NUMBERS)::duration);
    if (seconds > Limits.TIME) {
      throw new EditRefused(
          quoted(text) + " is above the limit of " + Clock.formatDuration(Limits.TIME) + ".");
    }
    return (int) Math.round(seconds);
  }

  /** With a decimal point or comma. */
  public static double decimal(String text) {
    return read(text, NUMBERS::decimal);
  }

  /** As short as keeps its value. */
  public static String format(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** Up to nine digits. */
  public static int whole(String text) {
    return read(text, NUMBERS::small);
  }

  /** Empty is no. */
  public static boolean yes(String text) {
    String typed = text.strip().toLowerCase(Locale.ROOT);
    if (Set.of("yes", "y", "true", "x", "1").contains(typed)) {
      return true;
    }
    if (Set.of("no", "n", "false", "", "0").contains(typed)) {
      return false;
    }
    throw new EditRefused(quoted(text) + " is neither yes nor no.");
  }

  /** The one of that name, in any letter case unless that leaves a doubt. */
  public static <T> T choice(String text, String kind, List<T> known, Function<T, String> name) {
    List<T> alike =
        known.stream().filter(one -> name.apply(one).equalsIgnoreCase(text.strip())).toList();
    return alike.stream()
        .filter(one -> alike.size() == 1 || name.apply(one).equals(text.strip()))
        .findFirst()
        .orElseThrow(() -> new EditRefused("There is no " + kind + " " + quoted(text) + "."));
  }

  private static <T> T read(String text, Function<String, T> reader) {
    try {
      return reader.apply(text.strip());
    } catch (IllegalArgumentException fault) {
      throw new EditRefused(fault.getMessage() + ".");
    }
  }

  private static String quoted(String text) {
    return "“" + text.strip() + "”";
  }
}
