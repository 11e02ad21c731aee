package org.marey.io.published.printed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.marey.io.sheet.Sheet;
import org.marey.io.sheet.Times;

/**
 * Tells how one sheet writes its times. 6.05 and 0605 could as well be a distance or a train's
 * number, so they are times only in a sheet that has none like 6:05.
 */
final class TimeSpelling {
  private static final int LONGEST = 40;
  private static final int FEWEST_TIMES = 2;
  private static final Pattern LIKE_CLOCK =
      Pattern.compile("\\D{0,5}\\p{Nd}{1,3}:\\p{Nd}.{0,20}", Pattern.DOTALL);
  private static final Pattern DOTTED = Pattern.compile("(\\d{1,2})[.,](\\d\\d?)");
  private static final Pattern COMPACT = Pattern.compile("(\\d{1,2}) ?(\\d\\d)(\\.0)?");
  private static final Pattern HOURS = Pattern.compile("\\d{1,2}");
  private static final Pattern NOTED =
      Pattern.compile("[^\\p{Nd}]{0,5}?(\\p{Nd}.*\\p{Nd}(?: ?[aApP]\\.?[mM]\\.?)?)[^\\p{Nd}]{0,5}");
  private static final Pattern BETWEEN = Pattern.compile("\\s*[/–-]\\s*|\\s+(?=\\d+[:.])");
  private static final Pattern HALF_OF_DAY = Pattern.compile("(?i).*\\d ?(?:p|[ap]\\.?m\\.?)");
  private static final Set<String> PASS_WORDS =
      Set.of("pass", "passes", "non-stop", "nonstop", "no stop", "n/a", "通过");

  private enum Style {
    CLOCK,
    DOTTED,
    COMPACT
  }

  private final Style style;

  /** Without any "p", the "a" in 6:05a is a note, such as "arrives". */
  private final boolean twelveHours;

  TimeSpelling(Sheet sheet) {
    twelveHours = cells(sheet).anyMatch(cell -> HALF_OF_DAY.matcher(cell).matches());
    long dotted = cells(sheet).filter(cell -> DOTTED.matcher(cell).matches()).count();
    long compact = cells(sheet).filter(cell -> COMPACT.matcher(cell).matches()).count();
    long enough = Math.max(FEWEST_TIMES, (dotted + compact) / 10);
    if (cells(sheet).filter(cell -> Times.clock(bare(cell)).isPresent()).limit(enough).count()
        == enough) {
      style = Style.CLOCK;
    } else {
      style = dotted >= compact ? Style.DOTTED : Style.COMPACT;
    }
  }

  /** Whether a time could be taken for another number. */
  boolean isNumeric() {
    return style != Style.CLOCK;
  }

  /** Also true of a time with a typing error, so that the error is reported and not passed over. */
  boolean looksLikeTime(String cell) {
    return cell.length() <= LONGEST
        && !HOURS.matcher(cell).matches()
        && (LIKE_CLOCK.matcher(cell).matches() && style == Style.CLOCK || !times(cell).isEmpty());
  }

  /** One time, or an arrival and a departure, in seconds; empty for any other text. */
  List<Integer> times(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return List.of();
    }
    OptionalInt one = time(cell);
    if (one.isPresent()) {
      return List.of(one.getAsInt());
    }
    String[] parts = BETWEEN.split(cell);
    List<Integer> times = new ArrayList<>();
    for (String part : parts) {
      time(part).ifPresent(times::add);
    }
    return parts.length == 2 && times.size() == 2 ? times : List.of();
  }

  /** Whether the time says AM or PM. */
  boolean hasHalfOfDay(String cell) {
    return twelveHours && (HALF_OF_DAY.matcher(cell).matches() || cell.matches("(?i).*\\d ?a"))
        || cell.startsWith("上午")
        || cell.startsWith("下午");
  }

  /** Whether letters or signs beside the time refer to a note. */
  boolean hasNote(String cell) {
    return !isBracketed(cell)
        && !hasHalfOfDay(cell)
        && Times.clock(cell).isEmpty()
        && !bare(cell).equals(cell);
  }

  /** A stroke, dash, arrow or the like, which says that the train does not stop. */
  static boolean isMark(String cell) {
    return !cell.isEmpty()
        && (cell.codePoints().noneMatch(Character::isLetterOrDigit)
            || cell.length() == 1 && !Character.isDigit(cell.charAt(0))
            || PASS_WORDS.contains(cell.toLowerCase(Locale.ROOT)));
  }

  /** A time in brackets is that of a pass. */
  static boolean isBracketed(String cell) {
    return cell.startsWith("(") && cell.endsWith(")") || cell.startsWith("[") && cell.endsWith("]");
  }

  private OptionalInt time(String cell) {
    boolean noteA = !twelveHours && (cell.endsWith("a") || cell.endsWith("A"));
    OptionalInt time = noteA ? OptionalInt.empty() : Times.clock(cell);
    if (time.isPresent()) {
      return time;
    }
    String bare = bare(cell);
    Matcher parts = (style == Style.DOTTED ? DOTTED : COMPACT).matcher(bare);
    if (style == Style.CLOCK || !parts.matches()) {
      // A spreadsheet shows 7.00 as 7.
      boolean hours = style == Style.DOTTED && HOURS.matcher(bare).matches();
      return Times.clock(hours ? bare + ":00" : bare);
    }
    return Times.clock(parts.group(1) + ":" + (parts.group(2) + "0").substring(0, 2));
  }

  /** Without the letters and signs that refer to notes. */
  private static String bare(String cell) {
    Matcher noted = NOTED.matcher(cell);
    return noted.matches() ? noted.group(1) : cell;
  }

  private static Stream<String> cells(Sheet sheet) {
    return sheet.rows().stream()
        .flatMap(row -> row.cells().stream())
        .map(String::strip)
        .filter(cell -> !cell.isEmpty() && cell.length() <= LONGEST);
  }
}
