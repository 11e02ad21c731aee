package org.marey.engine.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.marey.engine.search.tree.Neighbourhood;
import org.marey.engine.search.tree.SearchModel;
import org.marey.engine.search.tree.SuffixTimetable;

/**
 * Good timetables of all trains that differ from each other, shared by the threads. One is often
 * better early in the day and another late, so they are spliced.
 */
final class Population {
  private static final int MOST = 12;

  /** Two timetables are alike if no more than this share of the trains have different delays. */
  private static final double ALIKE = 0.3;

  /** A splice is the most promising of up to so many that are drawn. */
  private static final int SAMPLES = 20;

  private static final int MOST_FREED = 4;

  /** With, for each train, the delay of those before it. */
  private record Member(SuffixTimetable timetable, int[] slots, long[] delayBefore) {
    long delayOf(int train) {
      return delayBefore[train + 1] - delayBefore[train];
    }
  }

  private final SearchModel model;
  private final List<Member> members = new ArrayList<>();

  Population(SearchModel model) {
    this.model = model;
  }

  /** That of the worst timetable. There must be one. */
  synchronized long mostDelay() {
    return members.get(members.size() - 1).timetable().delay();
  }

  /** Takes the timetable unless a better one is like it. It replaces the worse ones that are. */
  synchronized boolean offer(SuffixTimetable timetable) {
    int[] slots = timetable.allTimes(model);
    long[] delayBefore = new long[model.trains() + 1];
    for (int train = 0; train < model.trains(); train++) {
      delayBefore[train + 1] = delayBefore[train] + model.cost(train, slots, 0);
    }
    Member offered = new Member(timetable, slots, delayBefore);
    for (Member member : members) {
      if (member.timetable().delay() <= timetable.delay() && areAlike(member, offered)) {
        return false;
      }
    }
    members.removeIf(member -> areAlike(member, offered));
    members.add(offered);
    members.sort(Comparator.comparingLong(member -> member.timetable().delay()));
    return members.size() <= MOST || members.remove(MOST) != offered;
  }

  /**
   * The early trains of one timetable and the late ones of another, with a few between set free.
   */
  synchronized Optional<Neighbourhood> splice(SplittableRandom random) {
    if (members.size() < 2 || model.trains() < 2) {
      return Optional.empty();
    }
    Member early = null;
    Member late = null;
    int cut = 0;
    long least = Long.MAX_VALUE;
    for (int sample = 1 + random.nextInt(SAMPLES); sample > 0; sample--) {
      int one = random.nextInt(members.size());
      Member first = members.get(one);
      Member second = members.get((one + random.nextInt(1, members.size())) % members.size());
      int at = random.nextInt(1, model.trains());
      long delay = first.delayBefore()[at] + second.timetable().delay() - second.delayBefore()[at];
      if (delay < least) {
        least = delay;
        early = first;
        late = second;
        cut = at;
      }
    }
    int[] slots = late.slots().clone();
    System.arraycopy(early.slots(), 0, slots, 0, model.firstSlot(cut));
    int freed = random.nextInt(MOST_FREED + 1);
    int[] groups = new int[model.trains()];
    for (int train = 0; train < groups.length; train++) {
      groups[train] =
          train < cut - freed / 2 ? 0 : train >= cut + (freed + 1) / 2 ? groups.length - 1 : train;
    }
    SuffixTimetable none = SuffixTimetable.empty(groups.length);
    return Optional.of(
        Neighbourhood.ofGroups(new SuffixTimetable(0, groups.length, slots, none, least), groups));
  }

  private boolean areAlike(Member one, Member other) {
    int different = 0;
    for (int train = 0; train < model.trains(); train++) {
      different += one.delayOf(train) == other.delayOf(train) ? 0 : 1;
    }
    return different <= ALIKE * model.trains();
  }
}
