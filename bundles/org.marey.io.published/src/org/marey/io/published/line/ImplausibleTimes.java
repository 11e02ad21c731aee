package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.marey.base.Clock;

/** Keeps out of the plan the times that no train can have, and names them. */
public final class ImplausibleTimes<T extends ImplausibleTimes.Subject<T>> {
  /** A train as its source has it. */
  public interface Subject<T> {
    /** How the report names it. */
    String label();

    /** In running order. */
    List<Halt> halts();

    /** The same train with other times. */
    T with(List<Halt> halts);

    /** From one halt to another, without untimed ends. Empty where no section is left. */
    Optional<T> part(int from, int to);
  }

  /** Measures a train's way. */
  @FunctionalInterface
  public interface Lengths<T> {
    /** Between two of its halts; NaN where that is unknown. */
    double km(T journey, int from, int to);
  }

  /** In km/h. */
  public static final double FASTEST = 500;

  /** In km/h; over hours, anything slower is a wait. */
  private static final double SLOWEST = 8;

  /** A train that stands this long is put away, or its time is mistyped. */
  public static final int LONG_WAIT = 2 * 3600;

  private static final int ROUNDING = 60;

  private final Lengths<T> lengths;
  private final boolean lengthsAreSound;
  private final Set<String> times = new LinkedHashSet<>();
  private final Set<String> legs = new LinkedHashSet<>();
  private final Set<String> waits = new LinkedHashSet<>();

  private ImplausibleTimes(Lengths<T> lengths, boolean lengthsAreSound) {
    this.lengths = lengths;
    this.lengthsAreSound = lengthsAreSound;
  }

  /** Whether no train can do it, even where the times are rounded. False for an unknown length. */
  public static boolean isTooFast(double km, int seconds) {
    return km * 3600 > FASTEST * (seconds + ROUNDING);
  }

  /**
   * The journeys without such times; one may fall into parts, or vanish.
   *
   * @param lengthsAreSound false where most runs would be too fast, so that speeds show nothing
   */
  public static <T extends Subject<T>> List<T> remove(
      List<T> journeys, Lengths<T> lengths, boolean lengthsAreSound, ImportNotes report) {
    ImplausibleTimes<T> oddities = new ImplausibleTimes<>(lengths, lengthsAreSound);
    List<T> sound = new ArrayList<>();
    journeys.forEach(journey -> oddities.split(oddities.mend(journey), sound));
    if (!oddities.lengthsAreSound) {
      report.assume(
          "Most trains would run at an implausible speed; the times are kept, so doubt the km.");
    }
    report.drop("Times that imply an implausible speed, and are estimated instead", oddities.times);
    report.drop("Runs at an implausible speed, where the train is cut", oddities.legs);
    report.drop("Waits of hours, for which the train leaves the line", oddities.waits);
    return sound;
  }

  /** Blanks a time between two others that suit each other, and shortens a wait at either end. */
  private T mend(T journey) {
    List<Halt> halts = new ArrayList<>(journey.halts());
    int last = halts.size() - 1;
    for (int at : new int[] {0, last}) {
      Halt halt = halts.get(at);
      if (halt.departure() - halt.arrival() >= LONG_WAIT) {
        int time = at == 0 ? halt.departure() : halt.arrival();
        halts.set(at, halt.timed(time, time));
        waits.add(wait(journey, halt));
      }
    }
    int[] timed = timed(halts);
    for (int at = 1; at < timed.length - 1; at++) {
      int before = halts.get(timed[at - 1]).isTimed() ? timed[at - 1] : timed[at - 2];
      if ((isOdd(journey, halts, before, timed[at])
              || isOdd(journey, halts, timed[at], timed[at + 1]))
          && halts.get(timed[at - 1]).isTimed()
          && !isOdd(journey, halts, before, timed[at + 1])
          && !isBetterBlamed(journey, halts, timed, at)) {
        Halt halt = halts.get(timed[at]);
        halts.set(timed[at], halt.timed(Halt.UNTIMED, Halt.UNTIMED));
        times.add(journey.label() + " at " + halt.station());
      }
    }
    return halts.equals(journey.halts()) ? journey : journey.with(halts);
  }

  /** Whether only the leg after a stop is odd, and the next stop's time explains it better. */
  private boolean isBetterBlamed(T journey, List<Halt> halts, int[] timed, int at) {
    if (at + 2 >= timed.length || isOdd(journey, halts, timed[at - 1], timed[at])) {
      return false;
    }
    // Time that one leg lacks shows up in the leg on the other side of the wrong stop.
    return speed(journey, halts, timed[at + 1], timed[at + 2])
        < speed(journey, halts, timed[at - 1], timed[at]);
  }

  private void split(T journey, List<T> parts) {
    List<Halt> halts = journey.halts();
    int[] timed = timed(halts);
    T rest = journey;
    int start = 0;
    for (int at = 1; at < timed.length; at++) {
      Halt halt = halts.get(timed[at]);
      if (isOdd(journey, halts, timed[at - 1], timed[at])) {
        legs.add(
            (journey.label() + " from " + halts.get(timed[at - 1]).station())
                + (" to " + halt.station() + " in ")
                + Clock.formatDuration(halt.arrival() - halts.get(timed[at - 1]).departure()));
        rest.part(start, timed[at - 1]).ifPresent(parts::add);
        start = timed[at];
      }
      if (halt.departure() - halt.arrival() >= LONG_WAIT) {
        waits.add(wait(journey, halt));
        at(rest, timed[at], halt.arrival()).part(start, timed[at]).ifPresent(parts::add);
        rest = at(rest, timed[at], halt.departure());
        start = timed[at];
      }
    }
    rest.part(start, halts.size() - 1).ifPresent(parts::add);
  }

  private T at(T journey, int stop, int time) {
    List<Halt> halts = new ArrayList<>(journey.halts());
    halts.set(stop, halts.get(stop).timed(time, time));
    return journey.with(halts);
  }

  private boolean isOdd(T journey, List<Halt> halts, int from, int to) {
    int seconds = halts.get(to).arrival() - halts.get(from).departure();
    double km = lengths.km(journey, from, to);
    return lengthsAreSound
        && (isTooFast(km, seconds) || seconds >= LONG_WAIT && km * 3600 < SLOWEST * seconds);
  }

  private double speed(T journey, List<Halt> halts, int from, int to) {
    return lengths.km(journey, from, to) / (halts.get(to).arrival() - halts.get(from).departure());
  }

  private static int[] timed(List<Halt> halts) {
    return IntStream.range(0, halts.size()).filter(at -> halts.get(at).isTimed()).toArray();
  }

  private String wait(T journey, Halt halt) {
    return (journey.label() + " at " + halt.station())
        + (" (" + Clock.formatDuration(halt.departure() - halt.arrival()) + ")");
  }
}
