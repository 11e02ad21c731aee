package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.model.Junction;

/**
 * Numbers the stations and sections of a published network, and knows the directions at its
 * junctions.
 */
final class NumberedRailway {
  /** Its ends are in the order of its line. The length is NaN where the km are unknown. */
  record Span(int line, int from, int to, double km) {}

  private final List<PublishedLine> lines;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Map<Integer, Integer>> sectionsTo = new ArrayList<>();
  private final List<List<Integer>> linesAt = new ArrayList<>();
  private final List<Map<String, Integer>> positions = new ArrayList<>();
  private final List<Span> sections = new ArrayList<>();
  private final List<BitSet> reversed = new ArrayList<>();

  NumberedRailway(PublishedNetwork network) {
    lines = network.lines();
    for (int line = 0; line < lines.size(); line++) {
      Map<String, Integer> along = new HashMap<>();
      SourceStation before = null;
      for (SourceStation place : lines.get(line).places()) {
        along.put(place.name(), along.size());
        linesAt.get(add(place.name())).add(line);
        if (before != null) {
          join(line, before, place);
        }
        before = place;
      }
      positions.add(along);
      reversed.add(new BitSet());
    }
  }

  int stations() {
    return names.size();
  }

  String name(int station) {
    return names.get(station);
  }

  int number(String station) {
    return numbers.get(station);
  }

  List<Span> sections() {
    return sections;
  }

  /** The line over which a run comes to a call, or at its first call leaves. */
  int line(EstimatedRun run, int call) {
    return sections.get(run.section[Math.max(1, call)]).line();
  }

  Junction junction(int line, int station) {
    if (linesAt.get(station).size() == 1) {
      return Junction.NO;
    }
    return reversed.get(line).get(station) ? Junction.REVERSED : Junction.YES;
  }

  /** The working of a line, with a pass at each station between its halts. */
  EstimatedRun run(int line, Working working) {
    List<Halt> calls = new ArrayList<>();
    for (Halt halt : working.halts()) {
      String last = calls.isEmpty() ? null : calls.get(calls.size() - 1).station();
      if (last != null && !sectionsTo.get(number(last)).containsKey(number(halt.station()))) {
        int from = positions.get(line).get(last);
        int to = positions.get(line).get(halt.station());
        int step = Integer.signum(to - from);
        for (int position = from + step; position != to; position += step) {
          String passed = lines.get(line).places().get(position).name();
          calls.add(new Halt(passed, Halt.UNTIMED, Halt.UNTIMED, false));
        }
      }
      calls.add(halt);
    }
    int[] station = calls.stream().mapToInt(call -> number(call.station())).toArray();
    int[] section = new int[station.length];
    for (int call = 1; call < station.length; call++) {
      section[call] = sectionsTo.get(station[call - 1]).get(station[call]);
    }
    return new EstimatedRun(working, calls.toArray(Halt[]::new), station, section);
  }

  /**
   * Reverses lines at junctions so that most trains keep their direction through them, and then
   * gives the runs their directions.
   */
  void orient(List<EstimatedRun> runs) {
    Map<List<Integer>, Integer> agreement = new HashMap<>();
    for (EstimatedRun run : runs) {
      for (int call = 1; call < run.calls() - 1; call++) {
        int one = line(run, call);
        int other = line(run, call + 1);
        if (one != other) {
          agreement.merge(
              List.of(run.station[call], Math.min(one, other), Math.max(one, other)),
              followsRows(run, call) == followsRows(run, call + 1) ? 1 : -1,
              Integer::sum);
        }
      }
    }
    for (int station = 0; station < stations(); station++) {
      orient(station, agreement);
    }
    for (EstimatedRun run : runs) {
      for (int call = 0; call < run.calls(); call++) {
        run.arrivesForward[call] = isForward(run, Math.max(1, call), call);
        run.leavesForward[call] = isForward(run, Math.min(run.calls() - 1, call + 1), call);
      }
    }
  }

  /** The line that is most tied to those settled so far is settled next. */
  private void orient(int station, Map<List<Integer>, Integer> agreement) {
    List<Integer> open = new ArrayList<>(linesAt.get(station));
    Map<Integer, Integer> votes = new HashMap<>();
    while (!open.isEmpty()) {
      Integer line =
          Collections.max(open, Comparator.comparingInt(l -> Math.abs(votes.getOrDefault(l, 0))));
      open.remove(line);
      boolean turned = votes.getOrDefault(line, 0) < 0;
      reversed.get(line).set(station, turned);
      for (int other : open) {
        int vote =
            agreement.getOrDefault(
                List.of(station, Math.min(line, other), Math.max(line, other)), 0);
        votes.merge(other, turned ? -vote : vote, Integer::sum);
      }
    }
  }

  /** Whether the run passes the section before this call in the order of its line. */
  boolean followsRows(EstimatedRun run, int call) {
    return sections.get(run.section[call]).to() == run.station[call];
  }

  private boolean isForward(EstimatedRun run, int sectionCall, int call) {
    return followsRows(run, sectionCall)
        != reversed.get(line(run, sectionCall)).get(run.station[call]);
  }

  private int add(String name) {
    if (numbers.putIfAbsent(name, names.size()) == null) {
      names.add(name);
      sectionsTo.add(new HashMap<>());
      linesAt.add(new ArrayList<>());
    }
    return numbers.get(name);
  }

  private void join(int line, SourceStation from, SourceStation to) {
    int one = number(from.name());
    int other = number(to.name());
    sectionsTo.get(one).put(other, sections.size());
    sectionsTo.get(other).put(one, sections.size());
    double km = from.km() == null || to.km() == null ? Double.NaN : Math.abs(to.km() - from.km());
    sections.add(new Span(line, one, other, km));
  }
}
