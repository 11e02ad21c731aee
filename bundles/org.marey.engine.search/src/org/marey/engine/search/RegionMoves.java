package org.marey.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.marey.engine.search.tree.Contact;
import org.marey.engine.search.tree.Goal;
import org.marey.engine.search.tree.Neighbourhood;
import org.marey.engine.search.tree.Neighbourhood.Window;
import org.marey.engine.search.tree.SearchModel;
import org.marey.engine.search.tree.SuffixTimetable;

/**
 * Moves that search a region anew: a few trains that hold each other up, over a part of the day.
 * Each kind of region grows or shrinks so that it can just be searched, and is tried more often the
 * more it has gained.
 */
final class RegionMoves {
  private static final long WORK_PER_TRY = 300_000;
  private static final long WORK_PER_EVENT = 20;

  /** The share of its searches that a kind should finish, and how fast its size follows. */
  private static final double FINISHED_SHARE = 0.6;

  private static final double SIZE_STEP = 0.1;
  private static final double SMALLEST = 0.3;
  private static final double LARGEST = 50;

  /** How much of a kind's record is left after each move. */
  private static final double MEMORY = 0.98;

  /** Shares of the work, beside up to 1 for a kind's gains. */
  private static final double LEAST_SHARE = 0.15;

  private static final double SWAP_SHARE = 2;

  private enum Shape {
    FEW_TRAINS_ALL_DAY,
    ALL_TRAINS_FOR_A_WHILE,
    SOME_TRAINS_FOR_A_WHILE,

    /** The same, with two of them forced to change places. */
    SWAP
  }

  /** A shape of region, and how it has done. */
  private static final class Kind {
    private final Shape shape;
    private double size = 1;
    private double gain;
    private double workForGain = 1;
    private double recentWork;

    Kind(Shape shape) {
      this.shape = shape;
    }
  }

  private final Improver improver;
  private final SearchModel model;
  private final SplittableRandom random;
  private final List<Kind> kinds = Stream.of(Shape.values()).map(Kind::new).toList();
  private SuffixTimetable listed;
  private List<Contact> contacts;

  /** The sum of the weights up to each contact. */
  private double[] weights;

  RegionMoves(Improver improver, SearchModel model, SplittableRandom random) {
    this.improver = improver;
    this.model = model;
    this.random = random;
  }

  /** Searches near a timetable of all trains for a better one, or one at most so much worse. */
  Goal make(SuffixTimetable current, long leeway) {
    listContacts(current);
    Kind kind = kindDue(leeway > 0);
    Goal goal =
        improver.search(
            region(kind, current),
            current.delay() + (kind.shape == Shape.SWAP ? leeway + 1 : 0),
            WORK_PER_TRY + WORK_PER_EVENT * model.size());
    kind.size *= Math.exp(SIZE_STEP * ((goal.isFinished() ? 1 : 0) - FINISHED_SHARE));
    kind.size = Math.max(SMALLEST, Math.min(LARGEST, kind.size));
    long gain = goal.found() == null ? 0 : current.delay() - goal.found().delay();
    kind.gain = MEMORY * kind.gain + Math.max(0, gain);
    kind.workForGain = MEMORY * kind.workForGain + goal.spent();
    for (Kind any : kinds) {
      any.recentWork = MEMORY * any.recentWork + (any == kind ? goal.spent() : 0);
    }
    return goal;
  }

  private Kind kindDue(boolean warm) {
    double best = Double.MIN_VALUE;
    for (Kind kind : kinds) {
      best = Math.max(best, kind.gain / kind.workForGain);
    }
    Kind due = null;
    double least = Double.MAX_VALUE;
    for (Kind kind : kinds) {
      double share = LEAST_SHARE + kind.gain / kind.workForGain / best;
      share += warm && kind.shape == Shape.SWAP ? SWAP_SHARE : 0;
      if (kind.recentWork / share < least) {
        least = kind.recentWork / share;
        due = kind;
      }
    }
    return due;
  }

  private void listContacts(SuffixTimetable current) {
    if (listed != current) {
      listed = current;
      contacts = improver.state().contacts(current);
      weights = new double[contacts.size()];
      for (int index = 0; index < weights.length; index++) {
        weights[index] = (index == 0 ? 0 : weights[index - 1]) + weight(contacts.get(index));
      }
    }
  }

  /** A train that waits matters more than one that is merely close. */
  private static double weight(Contact contact) {
    return contact.slack() > 0 ? 1 : 5 + Math.sqrt(contact.loss());
  }

  private Neighbourhood region(Kind kind, SuffixTimetable current) {
    BitSet free = new BitSet();
    if (contacts.isEmpty()) {
      free.set(0, model.trains());
      return Neighbourhood.of(current, free);
    }
    int found = Arrays.binarySearch(weights, random.nextDouble(weights[weights.length - 1]));
    Contact centre = contacts.get(found < 0 ? -1 - found : found);
    double size = kind.size * random.nextDouble(0.7, 1.3);
    if (kind.shape == Shape.ALL_TRAINS_FOR_A_WHILE) {
      free.set(0, model.trains());
      return Neighbourhood.of(current, free, around(centre, 0.1 * size), null);
    }
    Window window = Window.ALL;
    double trains = 2 * size;
    if (kind.shape != Shape.FEW_TRAINS_ALL_DAY) {
      double slimness = Math.exp(random.nextDouble(-0.7, 0.7));
      window = around(centre, 0.25 * Math.sqrt(size) * slimness);
      trains = Math.max(2, 3 * Math.sqrt(size) / slimness);
    }
    int count = (int) (trains + random.nextDouble());
    free.set(centre.follower());
    free.set(count > 1 ? centre.leader() : centre.follower());
    grow(free, count, window);
    return Neighbourhood.of(current, free, window, kind.shape == Shape.SWAP ? centre : null);
  }

  /** Its length is in runs of an average train. */
  private Window around(Contact centre, double runs) {
    double length = runs * model.spans().meanLength();
    double before = length * random.nextDouble(0.15, 0.6);
    return new Window(
        centre.second() - centre.loss() - (long) before,
        centre.second() + (long) (length - before));
  }

  /** Adds trains that are in contact with those already there. */
  private void grow(BitSet free, int count, Window window) {
    List<Contact> within = new ArrayList<>();
    for (Contact contact : contacts) {
      if (window.meets(contact.second() - contact.loss(), contact.second())) {
        within.add(contact);
      }
    }
    for (int size = free.cardinality(); size < count; size++) {
      int next = -1;
      double sum = 0;
      for (Contact contact : within) {
        if (free.get(contact.leader()) != free.get(contact.follower())) {
          sum += weight(contact);
          if (random.nextDouble(sum) < weight(contact)) {
            next = free.get(contact.leader()) ? contact.follower() : contact.leader();
          }
        }
      }
      if (next < 0) {
        return;
      }
      free.set(next);
    }
  }
}
