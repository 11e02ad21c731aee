package org.marey.analysis;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.answer.TimeMark;
import org.marey.analysis.answer.TrainKey;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/** Gives the times, stations and delay of one train of a schedule, known by its index. */
public record Journey(Schedule schedule, int index) {

  /**
   * By name, in any letter case unless that leaves a doubt.
   *
   * @param line null for any
   */
  public static Journey find(List<Schedule> schedules, String line, String name)
      throws InputException {
    List<Journey> all =
        all(schedules)
            .filter(one -> line == null || one.train().line().equalsIgnoreCase(line))
            .toList();
    if (line != null && all.isEmpty()) {
      throw new InputException("There is no line \"" + line + "\" with trains.");
    }
    List<Journey> found = all.stream().filter(one -> one.name().equals(name.strip())).toList();
    if (found.isEmpty()) {
      found = all.stream().filter(one -> one.name().equalsIgnoreCase(name.strip())).toList();
    }
    if (found.isEmpty()) {
      throw new InputException(
          "There is no train \""
              + name
              + "\"."
              + (all.isEmpty()
                  ? ""
                  : " The trains are "
                      + Wording.some(all.stream().map(Journey::name).toList())
                      + "."));
    }
    if (found.size() > 1) {
      throw new InputException(
          "\""
              + name
              + "\" could be "
              + found.stream()
                  .map(one -> one.name() + " of " + one.train().line())
                  .collect(Collectors.joining(" or "))
              + ". Name the line too.");
    }
    return found.get(0);
  }

  /** As {@link #find}, with the train as if it ran alone. */
  public static Journey requested(Network network, String line, String name) throws InputException {
    return find(List.of(Schedule.alone(network)), line, name);
  }

  /** In plan order. */
  public static Stream<Journey> all(List<Schedule> schedules) {
    return schedules.stream()
        .flatMap(
            schedule ->
                IntStream.range(0, schedule.network().trains().size())
                    .mapToObj(index -> new Journey(schedule, index)));
  }

  /** Where it runs. */
  public Network network() {
    return schedule.network();
  }

  /** Its limits. */
  public NetworkTrain train() {
    return network().train(index);
  }

  /** Unique within its line. */
  public String name() {
    return train().name();
  }

  /** Its line and name. */
  public TrainKey key() {
    return TrainKey.of(train());
  }

  /** The indices of its calls. */
  public IntStream calls() {
    return IntStream.rangeClosed(0, train().lastCall());
  }

  /** At one of its calls. */
  public int arrival(int call) {
    return schedule.arrivalOfCall(index, call);
  }

  /** From one of its calls. */
  public int departure(int call) {
    return schedule.departureOfCall(index, call);
  }

  /** At one of its calls. */
  public int track(int call) {
    return schedule.trackOfCall(index, call);
  }

  /** When it leaves its first station. */
  public int start() {
    return departure(0);
  }

  /** From its first departure to its last arrival. */
  public int duration() {
    return arrival(train().lastCall()) - start();
  }

  /** At its last station, without its weight. */
  public int delay() {
    return schedule.delay(index);
  }

  /** The name of the station of one of its calls. */
  public String station(int call) {
    return network().station(train().call(call).station()).name();
  }

  /** The names of its stations, in running order. */
  public List<String> stations() {
    return calls().mapToObj(this::station).toList();
  }

  /** Its first call at a station, named in any letter case. */
  public int call(String name) throws InputException {
    List<String> names = stations();
    int place = names.indexOf(name.strip());
    for (int next = 0; place < 0 && next < names.size(); next++) {
      place = names.get(next).equalsIgnoreCase(name.strip()) ? next : -1;
    }
    if (place < 0) {
      throw new InputException(
          name()
              + " does not run through \""
              + name
              + "\". Its stations are "
              + String.join(", ", names)
              + ".");
    }
    return place;
  }

  /** Whether any of its departures differs in a schedule that has it at the same index. */
  public boolean leavesOtherwiseThanIn(Schedule other) {
    return calls().anyMatch(call -> departure(call) != other.departureOfCall(index, call));
  }

  /** Its departure from the first station, to be pointed out. */
  public TimeMark mark() {
    return mark(0, start(), start(), "");
  }

  /** A stretch of time at one of its calls, on the line over which it comes there. */
  public TimeMark mark(int call, int from, int to, String label) {
    String line = network().section(train().call(Math.max(1, call)).section()).line();
    return new TimeMark(line, station(call), from, to, label);
  }

  /** Starts with its line, and on a plain line its direction. */
  public Facts facts() {
    return Facts.of(network()).and("line", train().line());
  }
}
