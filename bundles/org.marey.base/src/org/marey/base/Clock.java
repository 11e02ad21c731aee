package org.marey.base;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads and spells times, which are whole seconds from midnight of the service day. They may pass
 * 24:00 or be negative.
 */
public final class Clock {
  private static final Pattern TIME = Pattern.compile("(-?)(\\d{1,5}):([0-5]\\d)(?::([0-5]\\d))?");
  private static final Pattern SECONDS = Pattern.compile("-?\\d{1,9}");

  private Clock() {}

  /** As HH:MM:SS. */
  public static String format(long seconds) {
    long size = Math.abs(seconds);
    return (seconds < 0 ? "-" : "")
        + twoDigits(size / 3600)
        + ":"
        + twoDigits(size / 60 % 60)
        + ":"
        + twoDigits(size % 60);
  }

  /** As HH:MM where the seconds are zero, else as HH:MM:SS. */
  public static String formatShort(long seconds) {
    String time = format(seconds);
    return seconds % 60 == 0 ? time.substring(0, time.length() - 3) : time;
  }

  /** A length of time for people to read, such as "1 h 4 min 10 s". */
  public static String formatDuration(long seconds) {
    long size = Math.abs(seconds);
    String text =
        (size >= 3600 ? size / 3600 + " h " : "")
            + (size / 60 % 60 > 0 ? size / 60 % 60 + " min " : "")
            + (size % 60 > 0 || size == 0 ? size % 60 + " s" : "");
    return (seconds < 0 ? "-" : "") + text.strip();
  }

  /**
   * Reads seconds, H:MM or H:MM:SS.
   *
   * @throws IllegalArgumentException for any other text
   */
  public static int parse(String text) {
    String time = text.strip();
    Matcher parts = TIME.matcher(time);
    if (parts.matches()) {
      int seconds =
          Integer.parseInt(parts.group(2)) * 3600
              + Integer.parseInt(parts.group(3)) * 60
              + (parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4)));
      return parts.group(1).isEmpty() ? seconds : -seconds;
    }
    if (SECONDS.matcher(time).matches()) {
      return Integer.parseInt(time);
    }
    throw new IllegalArgumentException(
        "\"" + text + "\" is not a time; write HH:MM:SS, H:MM or seconds");
  }

  private static String twoDigits(long number) {
    return number < 10 ? "0" + number : Long.toString(number);
  }
}
