package org.marey.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.base.Clock;
import org.marey.base.Limits;
import org.marey.base.text.Wording;
import org.marey.model.Line;
import org.marey.model.LinkEnd;
import org.marey.model.LinkKind;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.Service;
import org.marey.model.Station;
import org.marey.model.TrainLink;
import org.marey.model.topology.Topology;
import org.marey.model.trains.Links;
import org.marey.model.trains.PlannedLink;
import org.marey.model.trains.Trains;

/**
 * Checks the links of a plan, and those that its strict series yield. Whether they can all hold is
 * the solver's question.
 */
final class LinkCheck {
  private final Plan plan;
  private final Topology topology;
  private final ProblemCollector report;

  /** A train is its service and its number. */
  private final Map<List<Object>, PlannedLink> turnsOut = new LinkedHashMap<>();

  private final Map<List<Object>, PlannedLink> turnsIn = new HashMap<>();
  private final Map<Series, Set<Integer>> cancelled = new HashMap<>();
  private long links;
  private long linkedCalls;

  LinkCheck(Plan plan, Topology topology, ProblemCollector report) {
    this.plan = plan;
    this.topology = topology;
    this.report = report;
  }

  void run() {
    for (Line line : plan.getLines()) {
      for (Series series : line.getSeries()) {
        if (series.isStrict() && series.getPattern() != null) {
          strict(series);
        }
      }
    }
    for (TrainLink link : plan.getLinks()) {
      if (links > Limits.LINKS || linkedCalls > Limits.LINKED_CALLS) {
        break;
      }
      times(link);
      // Both ends are checked, so that both faults are reported at once.
      if (namesTrain(link, link.getFrom()) & namesTrain(link, link.getTo()) && fitsRoutes(link)) {
        expand(link);
      }
    }
    if (links > Limits.LINKS) {
      report.error(
          plan, Literals.PLAN__LINKS, "the plan has more links than the limit of " + Limits.LINKS);
    } else if (linkedCalls > Limits.LINKED_CALLS) {
      report.error(
          plan,
          Literals.PLAN__LINKS,
          "the plan's links tie more pairs of calls than the limit of " + Limits.LINKED_CALLS);
    } else {
      circles();
    }
  }

  private void strict(Series series) {
    List<PlannedLink> intervals = Links.of(series);
    links += intervals.size();
    linkedCalls += (long) intervals.size() * calls(series).size();
    if (series.getTolerance() <= Limits.TIME
        && intervals.stream().anyMatch(link -> link.max() > Limits.TIME)) {
      report.error(
          series,
          Literals.SERIES__TOLERANCE,
          "with the tolerance, two of its trains may be further apart than the limit of "
              + Clock.formatDuration(Limits.TIME));
    }
  }

  private void times(TrainLink link) {
    if (report.duration(link, Literals.TRAIN_LINK__MIN, "the minimum", -Limits.TIME)
        && report.duration(link, Literals.TRAIN_LINK__MAX, "the maximum", -Limits.TIME)
        && link.getMax() != null) {
      report.ordered(link, Literals.TRAIN_LINK__MIN, "time", link.getMin(), link.getMax());
    }
  }

  /** False also for a train whose own faults are reported elsewhere. */
  private boolean namesTrain(TrainLink link, LinkEnd end) {
    Service service = end == null ? null : end.getService();
    if (service == null
        || service.eContainer() == null
        || service.eContainer().eContainer() != plan) {
      return refuse(link, "unknown train: a link needs two trains of the plan");
    } else if (!(service instanceof Series series)) {
      if (end.getNumber() != 0 || link.isRepeated()) {
        return refuse(
            link,
            service.getName()
                + " is a single train, and only a series has numbers or repeats a link");
      }
    } else if (Trains.size(series) == 0) {
      return false;
    } else if (end.getNumber() < 1 || end.getNumber() > Trains.size(series)) {
      return refuse(
          link,
          "unknown train: series "
              + series.getName()
              + " has the numbers 1 to "
              + Trains.size(series)
              + ", not "
              + end.getNumber());
    } else if (!link.isRepeated()
        && cancelled.computeIfAbsent(series, Trains::cancelled).contains(end.getNumber())) {
      return refuse(link, "train " + Trains.name(series, end.getNumber()) + " is cancelled");
    }
    return service.getPattern() != null && !calls(service).isEmpty();
  }

  private boolean fitsRoutes(TrainLink link) {
    PlannedLink.End from = end(link.getFrom());
    PlannedLink.End to = end(link.getTo());
    List<PatternCall> calls = calls(from.service());
    List<PatternCall> toCalls = calls(to.service());
    if (link.getKind() == LinkKind.TURN) {
      Station last = calls.get(calls.size() - 1).getStation();
      Station first = toCalls.get(0).getStation();
      return topology.has(last)
          && topology.has(first)
          && (topology.place(last) == topology.place(first)
              || refuse(
                  link,
                  "a turn needs one place, but "
                      + from.train()
                      + " ends at "
                      + where(last)
                      + " and "
                      + to.train()
                      + " starts at "
                      + where(first)));
    } else if (from.station() != null && to.station() != null) {
      return callsThere(link, from) & callsThere(link, to);
    } else if (link.getKind() == LinkKind.CONNECTION) {
      return refuse(link, "a connection needs a station for each train");
    } else if (from.station() != null || to.station() != null) {
      return refuse(link, "an interval needs a station for each train, or for neither");
    }
    return calls.size() == toCalls.size()
        || refuse(
            link,
            "an interval without a station needs equally many calls, but "
                + from.train()
                + " has "
                + calls.size()
                + " and "
                + to.train()
                + " has "
                + toCalls.size());
  }

  private boolean callsThere(TrainLink link, PlannedLink.End end) {
    return topology.has(end.station()) && end.call() >= 0
        || refuse(link, end.train() + " does not call at " + end.station().getName());
  }

  private void expand(TrainLink link) {
    List<PlannedLink> pairs = Links.of(link);
    boolean wholeRun = link.getKind() == LinkKind.INTERVAL && link.getFrom().getStation() == null;
    links += pairs.size();
    linkedCalls += (long) pairs.size() * (wholeRun ? calls(link.getFrom().getService()).size() : 1);
    if (link.getKind() != LinkKind.TURN) {
      return;
    }
    for (PlannedLink turn : pairs) {
      PlannedLink out = turnsOut.get(train(turn.from()));
      PlannedLink in = turnsIn.get(train(turn.to()));
      if (out != null) {
        refuse(
            link,
            "two turns out of one train: "
                + turn.from().train()
                + " already turns into "
                + out.to().train());
        return;
      } else if (in != null) {
        refuse(
            link,
            "two turns into one train: "
                + in.from().train()
                + " already turns into "
                + turn.to().train());
        return;
      }
      turnsOut.put(train(turn.from()), turn);
      turnsIn.put(train(turn.to()), turn);
    }
  }

  /** Each train has at most one turn out and one in, so a walk can only return to its start. */
  private void circles() {
    Set<List<Object>> seen = new HashSet<>();
    for (PlannedLink start : turnsOut.values()) {
      List<String> trains = new ArrayList<>();
      PlannedLink turn = start;
      PlannedLink last = null;
      while (turn != null && seen.add(train(turn.from()))) {
        trains.add(turn.from().train());
        last = turn;
        turn = turnsOut.get(train(turn.to()));
      }
      if (last != null && turn == start) {
        refuse(
            (TrainLink) last.source(),
            "the turns form a circle: " + Wording.some(trains) + " and again " + trains.get(0));
      }
    }
  }

  private boolean refuse(TrainLink link, String cause) {
    report.error(link, Literals.TRAIN_LINK__TO, cause);
    return false;
  }

  private static PlannedLink.End end(LinkEnd end) {
    return new PlannedLink.End(end.getService(), end.getNumber(), end.getStation());
  }

  private static List<Object> train(PlannedLink.End end) {
    return List.of(end.service(), end.number());
  }

  private static List<PatternCall> calls(Service service) {
    return service.getPattern().getCalls();
  }

  private static String where(Station station) {
    return station.getName() + " on line " + Topology.line(station).getName();
  }
}
