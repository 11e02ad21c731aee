package org.marey.io.published.printed;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.sheet.Times;

/**
 * Words between trains that stand for more of them, such as "then every 30 minutes until".
 *
 * @param interval in seconds
 * @param wholeHour whether all trains of the hour before repeat, and not only the last
 * @param until a time of day that the words give for the last one, or null
 */
record RepeatNote(int interval, boolean wholeHour, Integer until) {
  private static final int HOUR = 3600;
  private static final int LONGEST = 300;
  private static final Pattern EVERY =
      Pattern.compile(
          "\\b(?:every|each|alle|toutes les|cada|ogni|elke) (\\d{1,3}) ?(min|m\\b|h|st|ore|uur)");
  private static final Pattern HALF_HOURLY = Pattern.compile("half[ -](?:an )?hour|halbstundlich");
  private static final Pattern TWO_HOURLY = Pattern.compile("two[ -]hour|zweistundlich");
  private static final Pattern HOURLY =
      Pattern.compile("(?:every|each) hour|\\bhourly|\\bstundlich|toutes les heures|cada hora");
  private static final Pattern SAME_MINUTES =
      Pattern.compile("(?:same|these|following) (?:min|times)|\\bmin\\w* past|past (?:each|the) h");
  private static final Pattern UNTIL =
      Pattern.compile("(?:until|till|bis|jusqu.a|hasta) (\\d\\d?)[:.h](\\d\\d(?: ?[ap]m)?)");

  /** Words that make an interval hold only in part, or leave it open. */
  private static final Pattern VAGUE =
      Pattern.compile("\\b(?:about|approx|around|least|or|except|ca|etwa|environ)\\b");

  /** Empty where the text names no one interval. */
  static Optional<RepeatNote> of(String text) {
    String words = text.length() > LONGEST ? "" : UniqueNames.plain(text);
    int interval = interval(words);
    if (interval == 0 || VAGUE.matcher(words).find()) {
      return Optional.empty();
    }
    Matcher end = UNTIL.matcher(words);
    OptionalInt until =
        end.find() ? Times.clock(end.group(1) + ":" + end.group(2)) : OptionalInt.empty();
    return Optional.of(
        new RepeatNote(
            interval,
            interval == HOUR && SAME_MINUTES.matcher(words).find(),
            until.isPresent() ? until.getAsInt() : null));
  }

  /** Whether the text speaks of trains that repeat, even if it leaves the interval open. */
  static boolean isMentioned(String text) {
    String words = text.length() > LONGEST ? "" : UniqueNames.plain(text);
    return interval(words) > 0 || words.matches("(?:and )?(?:then|every)\\b.*|until");
  }

  private static int interval(String words) {
    Matcher every = EVERY.matcher(words);
    if (every.find()) {
      int seconds = Integer.parseInt(every.group(1)) * (every.group(2).startsWith("m") ? 60 : HOUR);
      return every.find() ? 0 : seconds;
    } else if (HALF_HOURLY.matcher(words).find()) {
      return HOUR / 2;
    } else if (TWO_HOURLY.matcher(words).find()) {
      return 2 * HOUR;
    }
    return HOURLY.matcher(words).find() || SAME_MINUTES.matcher(words).find() ? HOUR : 0;
  }
}
