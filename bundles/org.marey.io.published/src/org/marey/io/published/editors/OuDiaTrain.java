package org.marey.io.published.editors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.marey.base.InputException;
import org.marey.io.published.line.UniqueNames;

/**
 * Reads one train of an OuDia file, a "Ressya" block with a cell for each station in running order.
 */
final class OuDiaTrain {
  private static final Pattern CELL =
      Pattern.compile("([0-3])?(?:;(\\d*)(/)?(\\d*))?(?:\\$(\\d{0,4}))?");
  private static final Pattern TIME = Pattern.compile("(\\d\\d?)([0-5]\\d)([0-5]\\d)?");

  /**
   * @param position in the running order
   * @param track from 1; 0 where the cell names none
   */
  private record Cell(int position, Integer arrival, Integer departure, boolean stops, int track) {}

  final FileElement block;
  private final boolean down;
  private final int stations;
  private final List<Cell> cells = new ArrayList<>();

  /** Down is in the order of the stations. */
  OuDiaTrain(FileElement block, boolean down, int stations) throws InputException {
    this.block = block;
    this.down = down;
    this.stations = stations;
    String[] texts = block.text("EkiJikoku").split(",", stations + 1);
    String[] tracks = block.text("RessyaTrack").split(",", stations + 1);
    for (int position = 0; position < Math.min(stations, texts.length); position++) {
      Matcher cell = CELL.matcher(texts[position].strip());
      if (!cell.matches()) {
        throw fault("\"" + UniqueNames.shortened(texts[position]) + "\" is no stop or pass");
      }
      boolean stops = "1".equals(cell.group(1));
      if (!stops && !"2".equals(cell.group(1))) {
        continue;
      }
      boolean both = cell.group(3) != null;
      Integer first = time(cell.group(2));
      String listed = position < tracks.length ? tracks[position].split(";", 2)[0] : "";
      int track = listed.matches("\\d{1,4}") ? Integer.parseInt(listed) : 0;
      if (cell.group(5) != null && !cell.group(5).isEmpty()) {
        track = Integer.parseInt(cell.group(5)) + 1;
      }
      cells.add(
          new Cell(
              position, both ? first : null, both ? time(cell.group(4)) : first, stops, track));
    }
  }

  /** HMM, HHMM, HMMSS or HHMMSS in seconds, or null for other text. */
  static Integer clock(String text) {
    int hours = 2 - text.length() % 2;
    Matcher parts = TIME.matcher(hours == 1 ? "0" + text : text);
    if (!parts.matches() || text.length() < 3) {
      return null;
    }
    return Integer.parseInt(parts.group(1)) * 3600
        + Integer.parseInt(parts.group(2)) * 60
        + (parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)));
  }

  /** Its number, or else its name; may be empty. */
  String name() {
    String number = block.text("Ressyabangou");
    return number.isEmpty() ? title() : number;
  }

  /** The name for passengers, with its number in the day; may be empty. */
  String title() {
    return (block.text("Ressyamei") + " " + block.text("Gousuu")).strip();
  }

  /** Adds the pairs of rows at which it calls one after the other, the lower first. */
  void addSteps(Set<List<Integer>> steps) {
    for (int index = 1; index < cells.size(); index++) {
      int one = row(cells.get(index - 1));
      int other = row(cells.get(index));
      steps.add(List.of(Math.min(one, other), Math.max(one, other)));
    }
  }

  /**
   * @param usualTracks for each row, those of a down and an up train that names none
   */
  List<ClockCall> calls(OuDiaStations names, int[][] usualTracks) {
    List<ClockCall> calls = new ArrayList<>();
    for (Cell cell : cells) {
      int track = cell.track > 0 ? cell.track : usualTracks[row(cell)][down ? 0 : 1];
      calls.add(
          new ClockCall(names.name(row(cell)), cell.arrival, cell.departure, cell.stops, track));
    }
    return calls;
  }

  /** Whether its only work before its first station is to follow on from another train. */
  boolean followsOn() {
    return isHandOver(cells.get(0), "B");
  }

  /** Likewise after its last station. */
  boolean handsOn() {
    return isHandOver(cells.get(cells.size() - 1), "A");
  }

  /** Whether it shunts, couples or uncouples somewhere. */
  boolean isRemarshalled() {
    return block.values().entrySet().stream()
        .anyMatch(
            value ->
                value.getKey().matches("Operation\\d+[AB]")
                    && Arrays.stream(value.getValue().split(","))
                        .anyMatch(work -> work.matches("[012]/.*")));
  }

  private boolean isHandOver(Cell cell, String side) {
    String work = block.text("Operation" + cell.position + side);
    return (cell.arrival != null || cell.departure != null)
        && work.startsWith("5/")
        && !work.contains(",");
  }

  private int row(Cell cell) {
    return down ? cell.position : stations - 1 - cell.position;
  }

  private Integer time(String text) throws InputException {
    if (text == null || text.isEmpty()) {
      return null;
    }
    Integer time = clock(text);
    if (time == null) {
      throw fault("\"" + UniqueNames.shortened(text) + "\" is no time such as 605 or 60530");
    }
    return time;
  }

  private InputException fault(String cause) {
    return block.fault("train" + (name().isEmpty() ? "" : " " + name()) + ": " + cause);
  }
}
