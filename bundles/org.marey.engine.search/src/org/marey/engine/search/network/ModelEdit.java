package org.marey.engine.search.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.engine.search.tree.Neighbourhood;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.solver.events.Events;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;

/** What two models of one railway have in common, before and after an edit of its trains. */
public final class ModelEdit {
  private final NetworkModel before;
  private final NetworkModel after;
  private final Network old;
  private final Network now;

  /** Neither model may have bans, which cannot be compared. */
  public ModelEdit(NetworkModel before, NetworkModel after) {
    this.before = before;
    this.after = after;
    old = before.events().network();
    now = after.events().network();
  }

  /** Whether only trains and links differ. If not, nothing carries over. */
  public boolean keepsRailway() {
    return old.stations().equals(now.stations())
        && old.sections().equals(now.sections())
        && old.crossings().equals(now.crossings())
        && old.fixedDispatch() == now.fixedDispatch()
        && before.isCorridor() == after.isCorridor()
        && (!after.isCorridor() || after.shortcuts().agreesWith(before.shortcuts()));
  }

  /** By how much the numbers of the last trains have risen. */
  public int shift() {
    return after.trains() - before.trains();
  }

  /** The lowest new number from which on the trains pose the same problem as before. */
  public int firstUnchanged() {
    Map<Integer, List<Link>> oldLinks = linksToLater(old, shift());
    Map<Integer, List<Link>> links = linksToLater(now, 0);
    int first = after.trains();
    while (first > Math.max(0, shift())
        && isSame(first - 1 - shift(), first - 1)
        && links
            .getOrDefault(first - 1, List.of())
            .equals(oldLinks.getOrDefault(first - 1, List.of()))) {
      first--;
    }
    return first;
  }

  /** The timetables that keep the orders of an earlier one, but for the trains that changed. */
  public Neighbourhood around(SuffixTimetable earlier) {
    Map<List<String>, Integer> oldNumbers = new HashMap<>();
    for (int train = 0; train < before.trains(); train++) {
      oldNumbers.put(name(old.train(train)), train);
    }
    Events events = after.events();
    int[] oldTimes = earlier.allTimes(before);
    int[] times = new int[events.count()];
    Arrays.setAll(times, events::floor);
    BitSet free = new BitSet();
    for (int train = 0; train < after.trains(); train++) {
      Integer was = oldNumbers.get(name(now.train(train)));
      int size = after.firstSlot(train + 1) - after.firstSlot(train);
      if (was != null && old.train(was).calls().size() == now.train(train).calls().size()) {
        // A train that is free keeps its old times too, so that the others' tracks can be dealt.
        System.arraycopy(oldTimes, before.firstSlot(was), times, after.firstSlot(train), size);
      }
      free.set(train, was == null || !isSame(was, train));
    }
    SuffixTimetable none = SuffixTimetable.empty(after.trains());
    return Neighbourhood.of(new SuffixTimetable(0, after.trains(), times, none, 0), free);
  }

  /**
   * With all that the train keeps of its links when the trains at their other ends are left out.
   */
  private boolean isSame(int was, int train) {
    if (!old.train(was).equals(now.train(train))
        || turns(old.turnsFrom(was)) != turns(now.turnsFrom(train))
        || turns(old.turnsInto(was)) != turns(now.turnsInto(train))
        || old.arrivesForward(was, 0) != now.arrivesForward(train, 0)) {
      return false;
    }
    int last = now.train(train).lastCall();
    boolean same = old.leavesForward(was, last) == now.leavesForward(train, last);
    int offset = before.firstSlot(was) - after.firstSlot(train);
    for (int event = after.firstSlot(train); same && event < after.firstSlot(train + 1); event++) {
      same =
          before.events().floor(event + offset) == after.events().floor(event)
              && Arrays.equals(
                  before.resources().pools().usable(event + offset),
                  after.resources().pools().usable(event));
    }
    return same;
  }

  private static boolean turns(int partner) {
    return partner != Network.NO_TRAIN;
  }

  private static List<String> name(NetworkTrain train) {
    return List.of(train.line(), train.name());
  }

  /** Each link by its earlier train, with all numbers raised by the shift. */
  private static Map<Integer, List<Link>> linksToLater(Network network, int shift) {
    Map<Integer, List<Link>> links = new HashMap<>();
    for (Link link : network.links()) {
      int earlier = Math.min(link.train(), link.toTrain()) + shift;
      if (earlier >= 0) {
        links
            .computeIfAbsent(earlier, any -> new ArrayList<>())
            .add(link.between(link.train() + shift, link.toTrain() + shift));
      }
    }
    return links;
  }
}
