package org.marey.engine.search.tree;

import java.util.Arrays;
import org.marey.engine.search.graph.EventGraph;
import org.marey.engine.search.graph.Events;
import org.marey.engine.search.graph.Ints;

/**
 * Numbers the yes-or-no questions of the search as they come up, so that no table holds all pairs
 * of trains. A question is which of two trains leads through a block, or whether one has cleared a
 * station when the other arrives. Its two answers, the choices, are 2q and 2q + 1.
 */
final class Choices {
  private static final int FIELD = 21;
  private static final int MASK = (1 << FIELD) - 1;

  private final Layout layout;
  private final Events events;
  private final Gates gates;
  private long[] keys = new long[64];
  private int[] table = new int[256];
  private int questions;

  /** Per choice of a leader, the gates that it covers. */
  private final Ints firstGate = new Ints();

  private final Ints endGate = new Ints();

  Choices(Layout layout) {
    this.layout = layout;
    events = layout.events();
    gates = layout.gates();
  }

  static int opposite(int choice) {
    return choice ^ 1;
  }

  int count() {
    return 2 * questions;
  }

  /** That the train of the lower number leads the other through the block. */
  int leads(int lower, int higher, int block) {
    return byKey(key(lower, higher, block));
  }

  /** That the one train has released its track when the other arrives. */
  int clears(int leaving, int arriving, int station) {
    return byKey(key(leaving, arriving, gates.blocks() + station));
  }

  /** The name of a choice that other threads understand too. */
  long key(int choice) {
    return keys[choice >> 1] | choice & 1;
  }

  int byKey(long key) {
    long question = key & ~1L;
    int slot = slotOf(question);
    if (table[slot] == 0) {
      add(question);
      slot = slotOf(question);
    }
    return 2 * (table[slot] - 1) + (int) (key & 1);
  }

  /** One of the two trains that the choice is about: for a block, that of the lower number. */
  int firstTrain(int choice) {
    return (int) (keys[choice >> 1] >>> 2 * FIELD + 1);
  }

  int secondTrain(int choice) {
    return (int) (keys[choice >> 1] >>> FIELD + 1) & MASK;
  }

  int place(int choice) {
    return (int) (keys[choice >> 1] >>> 1) & MASK;
  }

  void addArcs(int choice, EventGraph graph) {
    int one = firstTrain(choice);
    int other = secondTrain(choice);
    boolean yes = (choice & 1) == 0;
    int station = place(choice) - gates.blocks();
    if (station < 0) {
      follow(
          graph,
          yes ? one : other,
          yes ? other : one,
          firstGate.get(choice),
          endGate.get(choice),
          choice);
      return;
    }
    int headway = events.corridor().station(station).headway();
    if (yes) {
      graph.addArc(events.departure(one, station), events.arrival(other, station), headway, choice);
    } else {
      graph.addArc(
          events.arrival(other, station), events.departure(one, station), 1 - headway, choice);
    }
  }

  /** Puts one train behind another at a row of gates. */
  void follow(EventGraph graph, int leader, int follower, int from, int end, int label) {
    for (int gate = from; gate < end; gate++) {
      graph.addArc(
          events.at(leader, gates.leaderPoint[gate]),
          events.at(follower, gates.followerPoint[gate]),
          gates.headway[gate],
          label);
    }
  }

  /** The first gate that both trains pass. */
  int firstSharedGate(int one, int other) {
    return gates.stationStart[Math.max(events.firstPoint(one), events.firstPoint(other)) >> 1];
  }

  int endOfSharedGates(int one, int other) {
    return gates.stationStart[(Math.min(events.lastPoint(one), events.lastPoint(other)) >> 1) + 1];
  }

  private static long key(int one, int other, int place) {
    return (((long) one << FIELD | other) << FIELD | place) << 1;
  }

  private int slotOf(long key) {
    int slot = (int) (key * 0x9E3779B97F4A7C15L >>> 33) & table.length - 1;
    while (table[slot] != 0 && keys[table[slot] - 1] != key) {
      slot = slot + 1 & table.length - 1;
    }
    return slot;
  }

  private void add(long key) {
    if (questions == keys.length) {
      keys = Arrays.copyOf(keys, 2 * questions);
      table = new int[8 * questions];
      for (int question = 0; question < questions; question++) {
        table[slotOf(keys[question])] = question + 1;
      }
    }
    int choice = count();
    keys[questions] = key;
    table[slotOf(key)] = ++questions;
    addGates(firstTrain(choice), secondTrain(choice), place(choice));
    addGates(secondTrain(choice), firstTrain(choice), place(choice));
  }

  /** Where bans keep the order from changing, leading through one block is leading through more. */
  private void addGates(int leader, int follower, int block) {
    int from = 0;
    int end = 0;
    if (block < gates.blocks()) {
      int sharedFrom = firstSharedGate(leader, follower);
      int sharedEnd = endOfSharedGates(leader, follower);
      from = gates.blockStart[block];
      end = gates.blockStart[block + 1];
      while (layout.hasBans()
          && end < sharedEnd
          && layout.forbids(leader, follower, gates.station(end))) {
        end = gates.blockStart[gates.block[end] + 1];
      }
      while (layout.hasBans()
          && from > sharedFrom
          && layout.forbids(follower, leader, gates.station(from))) {
        from = gates.blockStart[gates.block[from] - 1];
      }
      from = Math.max(from, sharedFrom);
      end = Math.min(end, sharedEnd);
    }
    firstGate.add(from);
    endGate.add(end);
  }
}
