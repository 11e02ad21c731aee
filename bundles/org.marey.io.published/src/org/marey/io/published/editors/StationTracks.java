package org.marey.io.published.editors;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.marey.base.Limits;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.HaltDetails;
import org.marey.io.published.line.Working;

/**
 * Gives each halt its track, and the tracks that its train may use. A file lists a station's tracks
 * without their directions, so a train keeps off those that only opposing trains use.
 */
final class StationTracks {
  private final EditorRailway railway;
  private final boolean taken;

  /** By station and neighbour: the tracks of the trains that come from there, or go there. */
  private final Map<List<String>, BitSet> from = new HashMap<>();

  private final Map<List<String>, BitSet> to = new HashMap<>();
  private final Set<String> restricted = new LinkedHashSet<>();

  /** Where the file's tracks are not taken, the halts lose theirs. */
  StationTracks(EditorRailway railway, boolean taken) {
    this.railway = railway;
    this.taken = taken;
    for (Working working : railway.workings) {
      List<Halt> halts = working.halts();
      for (int index = 0; index < halts.size(); index++) {
        int track = track(halts, index);
        if (index > 0) {
          from.computeIfAbsent(side(halts, index, -1), key -> new BitSet()).set(track);
        }
        if (index < halts.size() - 1) {
          to.computeIfAbsent(side(halts, index, 1), key -> new BitSet()).set(track);
        }
      }
    }
  }

  Working applyTo(Working working) {
    List<Halt> halts = working.halts();
    List<Halt> placed = new ArrayList<>();
    for (int index = 0; index < halts.size(); index++) {
      HaltDetails given = halts.get(index).details();
      boolean through = index > 0 && index < halts.size() - 1;
      List<Integer> usable = through ? usable(halts, index) : List.of();
      placed.add(
          halts
              .get(index)
              .with(
                  new HaltDetails(given.exact(), track(halts, index), usable, given.leastDwell())));
    }
    return working.with(placed);
  }

  /** The stations at which some train so far may not use every track. */
  Set<String> restricted() {
    return restricted;
  }

  private List<Integer> usable(List<Halt> halts, int index) {
    String station = halts.get(index).station();
    BitSet barred = new BitSet();
    barred.or(to.getOrDefault(side(halts, index, -1), barred));
    barred.or(from.getOrDefault(side(halts, index, 1), barred));
    BitSet own = (BitSet) from.get(side(halts, index, -1)).clone();
    own.or(to.get(side(halts, index, 1)));
    barred.andNot(own);
    // A train on an unknown track may be on any.
    if (own.get(0) || barred.nextSetBit(1) < 0) {
      return List.of();
    }
    restricted.add(station);
    return IntStream.rangeClosed(1, tracks(station)).filter(at -> !barred.get(at)).boxed().toList();
  }

  /** 0 where it is unknown. */
  private int track(List<Halt> halts, int index) {
    Halt halt = halts.get(index);
    int track = halt.details().track();
    if (track == 0 && index < halts.size() - 1) {
      track = railway.usualTracks.getOrDefault(side(halts, index, 1), 0);
    }
    return track <= tracks(halt.station()) ? track : 0;
  }

  private int tracks(String station) {
    return taken ? Math.min(Limits.TRACKS, railway.tracks.getOrDefault(station, 0)) : 0;
  }

  private static List<String> side(List<Halt> halts, int index, int step) {
    return List.of(halts.get(index).station(), halts.get(index + step).station());
  }
}
