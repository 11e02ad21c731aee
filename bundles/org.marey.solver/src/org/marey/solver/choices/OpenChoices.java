package org.marey.solver.choices;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.marey.solver.engine.Task;
import org.marey.solver.events.Events;
import org.marey.solver.events.TrackDealer;
import org.marey.solver.events.TrackPool;

/**
 * The choices that the windows leave open, and what follows from them. Times are valid exactly if
 * they keep their windows, the trains' own limits, the links, the dispatch order, and for some
 * answer to the choices all {@link Gap}s and {@link Limit}s.
 *
 * <p>A literal is twice the number of its choice for yes, and one more for no.
 */
public final class OpenChoices {
  /** The most gaps for which a model is built. */
  public static final int MOST_GAPS = 800_000;

  /** What a choice, a gap or a limit is about. */
  public enum Topic {
    /** Which of two trains leads through a block. */
    ORDER,
    /** Where the lead cannot change, for lack of time or because of a ban. */
    ORDER_CHANGE,
    /** Whether a train stops where that costs time. */
    STOP,
    /** Which of two trains arrives first, where no block tells. */
    ARRIVAL,
    /** Whether a train still holds its track when another arrives. */
    PRESENCE,
    /** Which tracks a train stands on. */
    TRACK,
    /** Whether two trains are on the same tracks together, and how many may be. */
    CAPACITY,
    /** Not needed for valid times, but it gives a choice only one answer at given times. */
    CONVERSE
  }

  /** A question about two events, which for one train alone are the same. */
  public record Choice(Topic topic, int event, int otherEvent) {}

  /** The head is at least {@code length} after the tail, if all the literals are true. */
  public record Gap(Topic topic, int tail, int head, int length, int[] when) {}

  /** At most so many of the literals are true. One may be listed twice. */
  public record Limit(Topic topic, int[] literals, int most) {}

  /** From this event on, the train keeps all others from a resource for at least so long. */
  public record Slot(int event, int seconds) {}

  private final TimeWindows windows;
  private final ChoiceList list;

  private OpenChoices(TimeWindows windows, ChoiceList list) {
    this.windows = windows;
    this.list = list;
  }

  /** Empty if there would be more than {@link #MOST_GAPS}, or if stopped. */
  public static Optional<OpenChoices> of(Task task, TimeWindows windows, BooleanSupplier stop) {
    ChoiceList list = new ChoiceList(windows);
    if (windows.isEmpty()) {
      list.notAll(Topic.ORDER_CHANGE);
      return Optional.of(new OpenChoices(windows, list));
    }
    BooleanSupplier giveUp = () -> list.gaps().size() > MOST_GAPS || stop.getAsBoolean();
    addStops(windows.events(), list);
    OrderChoices orders = new OrderChoices(task.bans(), windows, list);
    boolean complete = orders.addAll(giveUp);
    for (TrackPool pool : windows.resources().pools().withChoice()) {
      complete =
          complete
              && new TrackChoices(pool, windows, orders, list).add(task.printedCapacity(), giveUp);
    }
    return complete ? Optional.of(new OpenChoices(windows, list)) : Optional.empty();
  }

  /** The limits of the times. */
  public TimeWindows windows() {
    return windows;
  }

  /** By their numbers. */
  public List<Choice> all() {
    return list.choices();
  }

  /** None is implied by the windows alone. */
  public List<Gap> gaps() {
    return list.gaps();
  }

  /** One with a negative maximum says that there is no timetable. */
  public List<Limit> limits() {
    return list.limits();
  }

  /**
   * Lists of slots that never overlap. The gaps already say so pair by pair, but a whole queue
   * gives a stronger bound.
   */
  public List<List<Slot>> queues() {
    return windows.isEmpty() ? new ArrayList<>() : Queues.of(windows, list.distances());
  }

  /** The answer to each choice, given valid times by event. */
  public boolean[] answers(int[] times) {
    TrackDealer dealer = new TrackDealer(windows.resources().pools());
    for (TrackPool pool : windows.resources().pools().withChoice()) {
      dealer.deal(pool, times, 0, windows.events().trains());
    }
    return list.answers(times, dealer);
  }

  private static void addStops(Events events, ChoiceList list) {
    for (int arrival = 0; arrival < events.count(); arrival += 2) {
      if (events.stopLoss(arrival) > 0) {
        list.either(
            Topic.STOP,
            new int[] {arrival, arrival + 1, events.stopLoss(arrival)},
            new int[] {arrival + 1, arrival, 0});
      }
    }
  }
}
