package org.marey.io.published.editors;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.marey.base.InputException;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.PublishedLink;
import org.marey.io.published.line.Working;
import org.marey.model.LinkKind;

/**
 * Works out the turns and connections between the single trips of a Netzgrafik, which stores them
 * only for whole runs.
 */
final class NetzgrafikLinks {
  /** A trip at one of its halts. */
  private record Move(Working working, String station, int interval) {}

  /** By node and port, and then by time. */
  private final Map<List<Integer>, TreeMap<Integer, Move>> arrivals = new HashMap<>();

  private final Map<List<Integer>, TreeMap<Integer, Move>> departures = new HashMap<>();
  private final EditorRailway railway;

  NetzgrafikLinks(EditorRailway railway) {
    this.railway = railway;
  }

  /** The working has a halt at each end of each leg, and repeats after so many seconds. */
  void add(Working working, List<NetzgrafikPaths.Leg> legs, int interval) throws InputException {
    for (int index = 0; index < legs.size(); index++) {
      Halt start = working.halts().get(index);
      Halt end = working.halts().get(index + 1);
      at(departures, NetzgrafikPaths.startPort(legs.get(index)))
          .put(start.departure(), new Move(working, start.station(), interval));
      at(arrivals, NetzgrafikPaths.startPort(legs.get(index).reversed()))
          .put(end.arrival(), new Move(working, end.station(), interval));
    }
  }

  /** At the port of a run's end, each arrival goes back as the first trip that it can reach. */
  void addTurns(List<Integer> port, int least) {
    pair(
        port,
        port,
        least,
        (from, to) -> {
          if (from.working.departure() < to.working.departure()) {
            railway.links.add(PublishedLink.turn(from.working, to.working, least));
          }
        });
  }

  /** Passengers change both ways between the two ports. */
  void addConnections(List<Integer> one, List<Integer> other, int least) {
    BiConsumer<Move, Move> connect =
        (from, to) -> {
          if (from.working != to.working) {
            railway.links.add(
                new PublishedLink(
                    LinkKind.CONNECTION,
                    from.working,
                    from.station,
                    to.working,
                    to.station,
                    least));
          }
        };
    pair(one, other, least, connect);
    pair(other, one, least, connect);
  }

  private void pair(List<Integer> from, List<Integer> to, int least, BiConsumer<Move, Move> link) {
    TreeMap<Integer, Move> leaving = at(departures, to);
    at(arrivals, from)
        .forEach(
            (time, move) -> {
              Map.Entry<Integer, Move> next = leaving.ceilingEntry(time + least);
              // A longer wait is only for the first trip of the day, or after a pause.
              if (next != null && next.getKey() < time + least + next.getValue().interval) {
                link.accept(move, next.getValue());
              }
            });
  }

  private static TreeMap<Integer, Move> at(
      Map<List<Integer>, TreeMap<Integer, Move>> moves, List<Integer> port) {
    return moves.computeIfAbsent(port, key -> new TreeMap<>());
  }
}
