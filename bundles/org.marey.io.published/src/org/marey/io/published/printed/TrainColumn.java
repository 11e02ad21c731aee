package org.marey.io.published.printed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.UniqueNames;

/** Reads the times of one train, down or up its column and on past midnight. */
final class TrainColumn {
  static final int DAY = 86_400;
  static final int HALF_DAY = DAY / 2;
  private static final int HOUR = 3600;

  /** The times at one station, as printed from top to bottom. */
  private record Printed(
      String station, int row, int upper, int lower, boolean stops, boolean saysHalf) {}

  private final TimesBlock block;
  private final int column;
  private final List<Printed> printed = new ArrayList<>();
  private final List<String> noted = new ArrayList<>();
  private boolean up;
  private int cycle = DAY;
  private int latest = Integer.MIN_VALUE;

  /** Adds the marks that stand between its times to the set. */
  TrainColumn(
      TimesBlock block,
      int column,
      List<StationColumn.Entry> stations,
      Set<String> marks,
      List<String> faults) {
    this.block = block;
    this.column = column;
    for (StationColumn.Entry station : stations) {
      List<Integer> times = new ArrayList<>();
      boolean stops = false;
      boolean saysHalf = false;
      for (int row : station.rows()) {
        String cell = block.cell(row, column);
        List<Integer> found = block.spelling.times(cell);
        times.addAll(found);
        stops |= !found.isEmpty() && !TimeSpelling.isBracketed(cell);
        saysHalf |= block.spelling.hasHalfOfDay(cell);
        if (!found.isEmpty() && block.spelling.hasNote(cell)) {
          noted.add(cell);
        }
        if (TimeSpelling.isMark(cell)) {
          marks.add(cell);
        } else if (found.isEmpty() && !cell.isEmpty()) {
          faults.add(
              block.at(row, column)
                  + ": \""
                  + UniqueNames.shortened(cell)
                  + "\" is neither a time nor a mark for a pass, such as |");
        } else if (times.size() > 2) {
          faults.add(block.at(row, column) + ": more than two times at " + station.place().name());
        }
      }
      if (!times.isEmpty()) {
        printed.add(
            new Printed(
                station.place().name(),
                station.rows().get(0),
                times.get(0),
                times.get(times.size() - 1),
                stops,
                saysHalf));
      }
    }
  }

  /** At how many stations it has a time. */
  int stations() {
    return printed.size();
  }

  /** Its cells that refer to notes. */
  List<String> noted() {
    return noted;
  }

  /** Whether each time says AM or PM, or lies between 1:00 and 12:59. */
  boolean suitsTwelveHours() {
    return printed.stream()
        .allMatch(
            at ->
                at.saysHalf
                    || Math.min(at.upper, at.lower) >= HOUR
                        && Math.max(at.upper, at.lower) < HALF_DAY + HOUR);
  }

  /** After {@link #halts}: whether it is read from the top. */
  boolean isDown() {
    return !up;
  }

  /** After {@link #halts}: whether its first time says AM or PM. */
  boolean saysHalf() {
    return printed.get(up ? printed.size() - 1 : 0).saysHalf;
  }

  /** Whether its times go from before 13:00 to soon after 1:00, up or down the column. */
  boolean passesOneOClock() {
    int[] times = printed.stream().flatMapToInt(at -> IntStream.of(at.upper, at.lower)).toArray();
    return IntStream.range(1, times.length)
        .anyMatch(at -> Math.abs(times[at] - times[at - 1]) > HALF_DAY - 2 * HOUR);
  }

  /**
   * In running order.
   *
   * @param direction "down" or "up" where the header says; otherwise the shorter journey is taken
   * @param half "am" or "pm" where the header says which its first time is
   * @param twelveHours whether every train of the table {@link #suitsTwelveHours}
   */
  List<Halt> halts(String direction, String half, boolean twelveHours) throws InputException {
    long said = printed.stream().filter(Printed::saysHalf).count();
    boolean open = twelveHours && said < printed.size() && (said > 0 || passesOneOClock());
    cycle = half.isEmpty() && !open ? DAY : HALF_DAY;
    up = direction.isEmpty() ? length(-1) < length(1) : direction.equals("up");
    List<Printed> running = new ArrayList<>(printed);
    if (up) {
      Collections.reverse(running);
    }
    List<Halt> halts = new ArrayList<>();
    for (Printed at : running) {
      // Tables that are read upward put either of the two times on top.
      boolean swapped =
          up
              && direction.isEmpty()
              && Math.floorMod(at.upper - at.lower, cycle)
                  < Math.floorMod(at.lower - at.upper, cycle);
      int arrival = swapped ? at.lower : at.upper;
      if (halts.isEmpty()) {
        latest = half.isEmpty() ? arrival : arrival % HALF_DAY + (half.equals("pm") ? HALF_DAY : 0);
      }
      halts.add(
          new Halt(
              at.station, next(arrival, at), next(swapped ? at.upper : at.lower, at), at.stops));
    }
    if (halts.get(0).departure() < 0) {
      throw new InputException(block.at(running.get(0).row, column) + ": the time is before 0:00");
    }
    return halts;
  }

  /** Of the journey down the column for 1, and up it for -1. */
  private long length(int sign) {
    long length = 0;
    for (int place = 1; place < printed.size(); place++) {
      length +=
          Math.floorMod(sign * (printed.get(place).upper - printed.get(place - 1).upper), cycle);
    }
    return length;
  }

  private int next(int time, Printed at) throws InputException {
    int step = time >= latest && cycle == DAY ? time - latest : Math.floorMod(time - latest, cycle);
    if ((time < latest || cycle < DAY) && (step > cycle / 2 || time >= DAY)) {
      boolean noon =
          latest < HALF_DAY + HOUR
              && step > HALF_DAY
              && step < HALF_DAY + 2 * HOUR
              && latest >= HALF_DAY - HOUR;
      throw new InputException(
          block.at(at.row, column)
              + ": the time goes back from "
              + Clock.formatShort(latest)
              + " to "
              + Clock.formatShort(time)
              + " at "
              + at.station
              + (noon
                  ? "; for a 12-hour clock, write AM or PM beside the times or above each train"
                  : ""));
    }
    latest += step;
    return latest;
  }
}
