package org.marey.study.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.marey.base.InputException;
import org.marey.model.Crossing;
import org.marey.model.CrossingMove;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.LinkEnd;
import org.marey.model.LinkKind;
import org.marey.model.MareyFactory;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.TrainLink;

/**
 * Generates seeded plans of a double-track main line, from which a single-track branch leaves at a
 * flat junction. Four services run out and turn, and one of them waits for a connection.
 */
public final class BranchGenerator {
  /** Unless the user asks for another number. */
  public static final int USUAL_HOURS = 2;

  private static final MareyFactory FACTORY = MareyFactory.eINSTANCE;
  private static final int MOST_HOURS = 900;
  private static final int HOUR = 3600;
  private static final int MAIN_STATIONS = 12;
  private static final int BRANCH_STATIONS = 8;
  private static final int SHUTTLE_STATIONS = 5;
  private static final int CROSSING_GAP = 90;
  private static final int LEAST_TURN = 360;
  private static final int LONGEST_TURN = 2100;
  private static final int LEAST_CHANGE = 150;
  private static final int LONGEST_CHANGE = 1080;

  private final Random random;
  private final int hours;
  private final boolean strict;
  private final Plan plan = FACTORY.createPlan();
  private final List<Station> main;
  private final List<Station> branch;
  private final int junction;

  private BranchGenerator(int hours, boolean strict, long seed) {
    this.hours = hours;
    this.strict = strict;
    random = PlanGenerator.random(seed);
    main = GeneratedLines.addLine(plan, "Main", MAIN_STATIONS, 3, 6.5, random).getStations();
    Line branchLine = GeneratedLines.addLine(plan, "Branch", BRANCH_STATIONS, 3, 6, random);
    GeneratedLines.makeSingle(branchLine);
    branch = branchLine.getStations();
    junction = 3 + random.nextInt(3);
  }

  /**
   * With one seed, all plans have the same stations, and the same services in every hour.
   *
   * @param clockFace whether each service keeps its interval exactly; otherwise freight runs too
   * @throws InputException if there are too few or too many hours
   */
  public static Plan generate(int hours, boolean clockFace, long seed) throws InputException {
    Recipe.requireWithin("The number of hours", hours, 1, MOST_HOURS);
    BranchGenerator generator = new BranchGenerator(hours, clockFace, seed);
    generator.drawTracks();
    generator.joinLines();
    generator.addPassengerServices();
    if (!clockFace) {
      generator.addFreight("Freight out", generator.main);
      generator.addFreight("Freight back", GeneratedLines.reversed(generator.main));
    }
    String kind = clockFace ? "Clock face, " : "Branch, ";
    generator.plan.setName(kind + hours + " h, seed " + seed);
    return generator.plan;
  }

  /** The main line has a place to overtake on each side of the junction; the branch two halts. */
  private void drawTracks() {
    GeneratedLines.setTracks(main.get(0), 0, 5);
    GeneratedLines.setTracks(main.get(1 + random.nextInt(junction - 1)), 1, 1);
    GeneratedLines.setTracks(main.get(junction + 2 + random.nextInt(3)), 2, 0);
    GeneratedLines.setTracks(main.get(MAIN_STATIONS - 1), 0, 4);
    branch.get(1 + random.nextInt(SHUTTLE_STATIONS - 2)).setSharedTracks(1);
    branch.get(SHUTTLE_STATIONS + random.nextInt(2)).setSharedTracks(1);
  }

  /** A train for the branch crosses the track of those that come from the far end. */
  private void joinLines() {
    for (Station station : List.of(main.get(junction), branch.get(0))) {
      station.setName(main.get(junction).getName());
      station.setJunction(Junction.YES);
      station.setClearance(branch.get(1).getClearance());
      GeneratedLines.setTracks(station, 1, 2);
    }
    Crossing crossing = FACTORY.createCrossing();
    crossing.setMove(CrossingMove.DEPARTURE);
    crossing.setNeighbour(branch.get(1));
    crossing.setOtherMove(CrossingMove.ARRIVAL);
    crossing.setOtherNeighbour(main.get(junction + 1));
    crossing.setGap(CROSSING_GAP);
    main.get(junction).getCrossings().add(crossing);
  }

  private void addPassengerServices() {
    Predicate<Station> atJunction = station -> station.getJunction() != Junction.NO;
    List<Station> through = new ArrayList<>(main.subList(0, junction + 1));
    through.addAll(branch);
    Series express = addService("Express", TrainType.EXPRESS, main, atJunction, minute(0, 6), HOUR);
    addService("Local", TrainType.LOCAL, main, station -> true, minute(8, 14), HOUR / 2);
    addService(
        "Through", TrainType.LOCAL, through, atJunction.or(branch::contains), minute(28, 36), HOUR);
    int fed = arrival(express, main.get(junction)) + LEAST_CHANGE + 60 * random.nextInt(3);
    List<Station> inner = branch.subList(0, SHUTTLE_STATIONS);
    Series shuttle = addService("Shuttle", TrainType.LOCAL, inner, station -> true, fed, HOUR);
    TrainLink change = link(LinkKind.CONNECTION, express, shuttle, LEAST_CHANGE, LONGEST_CHANGE);
    change.getFrom().setStation(main.get(junction));
    change.getTo().setStation(branch.get(0));
  }

  /** Adds the series out and back, and their turns. Returns the one that runs out. */
  private Series addService(
      String name,
      TrainType type,
      List<Station> route,
      Predicate<Station> stops,
      int first,
      int interval) {
    Series out =
        addSeries(type, type.addPattern(name + " out", route, stops, false), first, interval);
    int ready = arrival(out, route.get(route.size() - 1)) + LEAST_TURN + 60 * random.nextInt(5);
    StoppingPattern home =
        type.addPattern(name + " back", GeneratedLines.reversed(route), stops, false);
    link(LinkKind.TURN, out, addSeries(type, home, ready, interval), LEAST_TURN, LONGEST_TURN);
    return out;
  }

  private void addFreight(String name, List<Station> route) {
    StoppingPattern pattern = TrainType.FREIGHT.addPattern(name, route, station -> false, false);
    addSeries(TrainType.FREIGHT, pattern, minute(40, 60), HOUR);
  }

  private Series addSeries(TrainType type, StoppingPattern pattern, int first, int interval) {
    Series series = FACTORY.createSeries();
    series.setName(pattern.getName());
    series.setPattern(pattern);
    series.setWeight(type.weight);
    series.setFirst(first);
    series.setLast(first + hours * HOUR - interval);
    series.setInterval(interval);
    series.setStrict(strict);
    ((Line) pattern.eContainer()).getSeries().add(series);
    return series;
  }

  private TrainLink link(LinkKind kind, Series from, Series to, int min, int max) {
    TrainLink link = FACTORY.createTrainLink();
    link.setKind(kind);
    link.setFrom(firstOf(from));
    link.setTo(firstOf(to));
    link.setMin(min);
    link.setMax(max);
    link.setRepeated(true);
    plan.getLinks().add(link);
    return link;
  }

  private static LinkEnd firstOf(Series series) {
    LinkEnd end = FACTORY.createLinkEnd();
    end.setService(series);
    end.setNumber(1);
    return end;
  }

  /** A time in the first hour. */
  private int minute(int from, int end) {
    return Recipe.FIRST_DEPARTURE + 60 * (from + random.nextInt(end - from));
  }

  /** When the series' first train would come to the station if it ran alone. */
  private static int arrival(Series series, Station station) {
    List<PatternCall> calls = series.getPattern().getCalls();
    int time = series.getFirst() + calls.get(1).getMinRun();
    for (int index = 1; calls.get(index).getStation() != station; index++) {
      time += calls.get(index).getMinDwell() + calls.get(index + 1).getMinRun();
    }
    return time;
  }
}
