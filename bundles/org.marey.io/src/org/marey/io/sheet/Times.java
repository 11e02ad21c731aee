package org.marey.io.sheet;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.marey.base.Clock;

/**
 * Reads times and durations, as people and spreadsheets spell them, into seconds. A refusal is an
 * IllegalArgumentException whose message quotes the text and names the fault or the ambiguity.
 */
public final class Times {
  private static final int DAY = 86_400;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<sign>-)?(?<before>上午|下午)? ?(?<hours>\\d{1,5})(?:(?::| ?h ?)(?<minutes>[0-5]\\d)(?::(?<seconds>[0-5]\\d)(?:[.,]0+)?)?)?"
              + "(?: ?(?<half>[ap])(?:\\.? ?m\\.?)?| ?uhr| ?h)?(?: ?\\(?\\+(?<days>\\d)d?\\)?)?");
  private static final Pattern DOTTED =
      Pattern.compile("(\\d{1,2})\\.(\\d\\d)(?:\\.(\\d\\d)|(?= ?[ap]))(.*)");
  private static final Pattern DAYS = Pattern.compile("(-?\\d{1,3}) days?,? \\+?(.+)");
  private static final Pattern DATED =
      Pattern.compile("(\\d{1,4})[-/.](\\d\\d?)[-/.](\\d{1,4}),?[ t](.+?)z?");
  private static final Pattern UNITS =
      Pattern.compile(
          "(?:pt)?(?:([\\d.,]+) ?h(?:rs?|ours?)? ?)?(?:([\\d.,]+) ?m(?:ins?|inutes?)?\\.? ?)?(?:([\\d.,]+) ?s(?:ecs?|econds?)?\\.?)?");
  private static final Pattern DAY_FRACTION = Pattern.compile("\\d{1,2}[.,]\\d{4,20}");
  private static final Pattern UNCLEAR_TIME = Pattern.compile("0\\d{3}|\\d{1,2}[.,](?!0$)\\d{1,3}");
  private static final Pattern TWO_PARTS = Pattern.compile("(\\d{1,5}):([0-5]\\d)");

  private final Numbers numbers;

  /** The numbers are those of the same sheet. */
  public Times(Numbers numbers) {
    this.numbers = numbers;
  }

  /**
   * A time that is spelled as on a clock: 6:05, 25:10:30, 6:05 AM, 6h05 or 0:10+1. Empty for all
   * else, and so for a bare number, whose meaning depends on the table.
   */
  public static OptionalInt clock(String text) {
    String time = normal(text);
    Matcher prefix = DAYS.matcher(time);
    if (prefix.matches()) {
      return later(hoursAndMinutes(prefix.group(2)), Integer.parseInt(prefix.group(1)));
    }
    prefix = DATED.matcher(time);
    if (prefix.matches()) {
      OptionalInt days = spreadsheetDays(prefix);
      return days.isEmpty() ? days : later(hoursAndMinutes(prefix.group(4)), days.getAsInt());
    }
    return hoursAndMinutes(time);
  }

  /** As {@link #clock}, or in seconds, or as a spreadsheet's fraction of a day. */
  public int timeOfDay(String text) {
    if (Numbers.isDigits(text) && (text.length() != 4 || text.charAt(0) != '0')) {
      return Integer.parseInt(text);
    }
    OptionalInt clock = clock(text);
    if (clock.isPresent()) {
      return clock.getAsInt();
    }
    String time = normal(text);
    if (DAY_FRACTION.matcher(time).matches()) {
      return (int) Math.round(numbers.decimal(time) * DAY);
    } else if (UNCLEAR_TIME.matcher(time).matches()) {
      throw Numbers.refusal(
          text,
          "is ambiguous: hours and minutes, seconds, or a part of a day? Write the time as H:MM or HH:MM:SS");
    } else if (DATED.matcher(time).matches()) {
      throw Numbers.refusal(
          text, "holds a date; write the time alone, and count on from 24:00 after midnight");
    }
    return seconds(text, "is not a time; write HH:MM:SS, H:MM or seconds");
  }

  /** Seconds, H:MM:SS, or with units as in 1 min 30 s. */
  public int duration(String text) {
    if (Numbers.isDigits(text)) {
      return Integer.parseInt(text);
    }
    String time = normal(text);
    Matcher parts = TWO_PARTS.matcher(time);
    if (parts.matches() && Clock.parse(time) != 0) {
      int small = Clock.parse(time) / 60;
      throw Numbers.refusal(
          text,
          "is ambiguous: minutes and seconds, or hours and minutes? Write "
              + Clock.format(small)
              + " or "
              + Clock.format(small * 60L)
              + ", or seconds");
    }
    parts = UNITS.matcher(time);
    if (parts.matches() && time.chars().anyMatch(Character::isDigit)) {
      double seconds =
          part(parts.group(1)) * 3600 + part(parts.group(2)) * 60 + part(parts.group(3));
      if (Math.abs(seconds - Math.rint(seconds)) > 1e-6) {
        throw Numbers.refusal(text, "is not a whole number of seconds");
      }
      return Numbers.narrow(text, Math.round(seconds));
    }
    OptionalInt clock = clock(text);
    return clock.isPresent()
        ? clock.getAsInt()
        : seconds(text, "is not a duration; write seconds or HH:MM:SS");
  }

  private int seconds(String text, String otherwise) {
    if (!normal(text).matches("[+-]?\\d[\\d.,' \u2019]*(?:e[+-]?\\d+)?")) {
      throw Numbers.refusal(text, otherwise);
    }
    return numbers.small(text);
  }

  private double part(String amount) {
    return amount == null ? 0 : numbers.decimal(amount);
  }

  private static String normal(String text) {
    return Numbers.plain(text).strip().toLowerCase(Locale.ROOT);
  }

  private static OptionalInt hoursAndMinutes(String time) {
    Matcher dotted = DOTTED.matcher(time);
    Matcher parts =
        CLOCK.matcher(
            dotted.matches()
                ? dotted.group(1)
                    + ":"
                    + dotted.group(2)
                    + (dotted.group(3) == null ? "" : ":" + dotted.group(3))
                    + dotted.group(4)
                : time);
    if (!parts.matches()) {
      return OptionalInt.empty();
    }
    String half = parts.group("half") != null ? parts.group("half") : parts.group("before");
    int hours = number(parts, "hours");
    if (half == null ? parts.group("minutes") == null : hours > 12) {
      return OptionalInt.empty();
    } else if (half != null) {
      hours = hours % 12 + (half.equals("p") || half.equals("下午") ? 12 : 0);
    }
    int seconds = hours * 3600 + number(parts, "minutes") * 60 + number(parts, "seconds");
    return OptionalInt.of(
        (parts.group("sign") == null ? seconds : -seconds) + number(parts, "days") * DAY);
  }

  private static int number(Matcher parts, String group) {
    return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
  }

  private static OptionalInt later(OptionalInt time, int days) {
    return time.isEmpty() ? time : OptionalInt.of(time.getAsInt() + days * DAY);
  }

  /** Spreadsheets show a bare time on 30 or 31 December 1899, and 25:10 on the first of January. */
  private static OptionalInt spreadsheetDays(Matcher date) {
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(2));
    int third = Integer.parseInt(date.group(3));
    if (first == 1899 || third == 1899) {
      return OptionalInt.of(0);
    } else if (third == 1900 && Math.min(first, second) <= 1) {
      return OptionalInt.of(first * second);
    }
    return first == 1900 && second == 1 ? OptionalInt.of(third) : OptionalInt.empty();
  }
}
