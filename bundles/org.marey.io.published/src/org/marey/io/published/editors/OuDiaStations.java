package org.marey.io.published.editors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.marey.base.InputException;
import org.marey.io.published.line.ImportNotes;

/**
 * Works out the railway from OuDia's flat list of stations. A junction stands in it twice, and rows
 * next to each other need not be joined by track.
 */
final class OuDiaStations {
  private static final List<String> TWIN_KEYS = List.of("BrunchCoreEkiIndex", "LoopOriginEkiIndex");

  private final List<FileElement> rows;
  private final EditorRailway railway;

  /** For each row, the one that stands for its station. */
  private final int[] core;

  private final String[] names;

  /** The pairs of rows, the lower first, at which some train calls one after the other. */
  private final Set<List<Integer>> steps;

  OuDiaStations(List<FileElement> rows, Set<List<Integer>> steps, EditorRailway railway)
      throws InputException {
    this.rows = rows;
    this.steps = steps;
    this.railway = railway;
    core = IntStream.range(0, rows.size()).toArray();
    names = new String[rows.size()];
    findTwins();
    for (int row = 0; row < rows.size(); row++) {
      int first = first(row);
      if (first == row) {
        names[row] = railway.addStation(rows.get(row).text("Ekimei"));
      }
      names[row] = names[first];
      if (tracks(row) > 0) {
        railway.tracks.merge(names[row], tracks(row), Math::max);
      }
      for (FileElement rule : rows.get(row).all("CrossingCheckRule")) {
        int seconds = rule.number("HeadwaySecond", 0);
        if (seconds > 0 && !rule.text("Enable").equals("0")) {
          railway.headways.merge(names[row], seconds, Math::min);
        }
      }
    }
  }

  String name(int row) {
    return names[row];
  }

  /** How many tracks the row lists. */
  int tracks(int row) {
    return rows.get(row).within("EkiTrack2Cont", "EkiTrack2").size();
  }

  /** Adds the chains of joined rows, and a section wherever a train goes round some rows. */
  void addWays(ImportNotes report) {
    Map<Integer, Long> uses =
        IntStream.range(0, rows.size())
            .boxed()
            .collect(Collectors.groupingBy(this::first, Collectors.counting()));
    Set<String> junctions = new LinkedHashSet<>();
    Set<Set<String>> sections = new HashSet<>();
    List<List<String>> chains = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      boolean twin = uses.get(first(row)) > 1;
      if (twin) {
        junctions.add(names[row]);
      }
      if (row > 0 && names[row].equals(names[row - 1])) {
        continue;
      }
      boolean doubtful = row > 0 && (twin || uses.get(first(row - 1)) > 1);
      if (row == 0 || doubtful && !steps.contains(List.of(row - 1, row))) {
        chains.add(new ArrayList<>());
      } else {
        sections.add(Set.of(names[row - 1], names[row]));
      }
      chains.get(chains.size() - 1).add(names[row]);
    }
    for (List<String> chain : chains) {
      railway.ways.add(
          new EditorRailway.Way(chains.size() == 1 ? railway.name : "", chain, List.of()));
    }
    List<String> bypasses = new ArrayList<>();
    for (List<Integer> step : steps) {
      List<String> ends = List.of(names[step.get(0)], names[step.get(1)]);
      if (!ends.get(0).equals(ends.get(1)) && sections.add(Set.copyOf(ends))) {
        railway.ways.add(new EditorRailway.Way("", ends, List.of()));
        bypasses.add(String.join(" - ", ends));
      }
    }
    report.assume("A station that is listed twice is one junction", junctions);
    report.assume("Trains that go by another route have a section of their own", bypasses);
  }

  /** Old files have only the equal name, which two different stations may have as well. */
  private void findTwins() throws InputException {
    Map<String, Integer> named = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      for (String key : TWIN_KEYS) {
        int twin = rows.get(row).number(key, row);
        if (twin >= rows.size()) {
          throw rows.get(row).fault(key + " is " + twin + ", but there is no such station");
        }
        join(row, twin);
      }
      String name = rows.get(row).text("Ekimei");
      Integer earlier = name.isEmpty() ? null : named.putIfAbsent(name, row);
      if (earlier != null && (isAtBreak(earlier) || isAtBreak(row))) {
        join(row, earlier);
      }
    }
    for (List<Integer> step : steps) {
      String name = rows.get(step.get(0)).text("Ekimei");
      if (!name.isEmpty() && name.equals(rows.get(step.get(1)).text("Ekimei"))) {
        join(step.get(0), step.get(1));
      }
    }
  }

  /** At an end of the list, or beside a ruled line. */
  private boolean isAtBreak(int row) {
    return row == 0
        || row == rows.size() - 1
        || rows.get(row).text("Kyoukaisen").equals("1")
        || rows.get(row - 1).text("Kyoukaisen").equals("1");
  }

  private void join(int one, int other) {
    int first = first(one);
    int second = first(other);
    core[Math.max(first, second)] = Math.min(first, second);
  }

  private int first(int row) {
    int first = row;
    while (core[first] != first) {
      first = core[first];
    }
    return first;
  }
}
