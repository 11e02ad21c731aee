package org.marey.model.trains;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.marey.model.Line;
import org.marey.model.LinkKind;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.TrainLink;

/** Works out the links between single trains that a plan's links and strict series describe. */
public final class Links {
  private Links() {}

  /** Of a valid plan: those of its links in their order, then those of each strict series. */
  public static List<PlannedLink> of(Plan plan) {
    List<PlannedLink> links = new ArrayList<>();
    plan.getLinks().forEach(link -> links.addAll(of(link)));
    for (Line line : plan.getLines()) {
      line.getSeries().forEach(series -> links.addAll(of(series)));
    }
    return links;
  }

  /**
   * The link itself. If it is repeated, also one for each later pair of trains that both series ask
   * to leave the same time after the first pair. A pair with a cancelled train is left out.
   */
  public static List<PlannedLink> of(TrainLink link) {
    int number = link.getFrom().getNumber();
    int toNumber = link.getTo().getNumber();
    if (!(link.isRepeated()
        && link.getFrom().getService() instanceof Series one
        && link.getTo().getService() instanceof Series other)) {
      return List.of(between(link, number, toNumber));
    }
    int divisor = greatestCommonDivisor(one.getInterval(), other.getInterval());
    Set<Integer> cancelled = Trains.cancelled(one);
    Set<Integer> toCancelled = Trains.cancelled(other);
    List<PlannedLink> links = new ArrayList<>();
    while (number <= Trains.size(one) && toNumber <= Trains.size(other)) {
      if (!cancelled.contains(number) && !toCancelled.contains(toNumber)) {
        links.add(between(link, number, toNumber));
      }
      number += other.getInterval() / divisor;
      toNumber += one.getInterval() / divisor;
    }
    return links;
  }

  /**
   * For a strict series, an interval over the whole run from each train to the next that runs. A
   * cancelled train leaves a gap of two intervals.
   */
  public static List<PlannedLink> of(Series series) {
    if (!series.isStrict()) {
      return List.of();
    }
    Set<Integer> cancelled = Trains.cancelled(series);
    List<PlannedLink> links = new ArrayList<>();
    int before = 0;
    for (int number = 1; number <= Trains.size(series); number++) {
      if (cancelled.contains(number)) {
        continue;
      }
      if (before > 0) {
        int gap = (number - before) * series.getInterval();
        links.add(
            new PlannedLink(
                LinkKind.INTERVAL,
                new PlannedLink.End(series, before, null),
                new PlannedLink.End(series, number, null),
                gap - series.getTolerance(),
                gap + series.getTolerance(),
                series));
      }
      before = number;
    }
    return links;
  }

  private static PlannedLink between(TrainLink link, int number, int toNumber) {
    return new PlannedLink(
        link.getKind(),
        new PlannedLink.End(link.getFrom().getService(), number, link.getFrom().getStation()),
        new PlannedLink.End(link.getTo().getService(), toNumber, link.getTo().getStation()),
        link.getMin(),
        link.getMax(),
        link);
  }

  private static int greatestCommonDivisor(int one, int other) {
    return other == 0 ? one : greatestCommonDivisor(other, one % other);
  }
}
