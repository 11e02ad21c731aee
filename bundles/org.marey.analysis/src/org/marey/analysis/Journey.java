package org.marey.analysis;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.analysis.answer.TimeMark;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/** One train of a schedule, by its index in the corridor. */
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
            .filter(one -> line == null || one.corridor().line().equalsIgnoreCase(line))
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
                  .map(one -> one.name() + " of " + one.corridor().line())
                  .collect(Collectors.joining(" or "))
              + ". Name the line too.");
    }
    return found.get(0);
  }

  /** As {@link #find}, with the train as if it ran alone. */
  public static Journey requested(List<Corridor> corridors, String line, String name)
      throws InputException {
    return find(corridors.stream().map(Schedule::alone).toList(), line, name);
  }

  /** In plan order. */
  public static Stream<Journey> all(List<Schedule> schedules) {
    return schedules.stream()
        .flatMap(
            schedule ->
                IntStream.range(0, schedule.corridor().trains().size())
                    .mapToObj(index -> new Journey(schedule, index)));
  }

  /** Where it runs. */
  public Corridor corridor() {
    return schedule.corridor();
  }

  /** Its limits. */
  public CorridorTrain train() {
    return corridor().train(index);
  }

  /** Unique within its line. */
  public String name() {
    return train().name();
  }

  /** When it leaves its first station. */
  public int start() {
    return schedule.departure(index, train().firstStation());
  }

  /** The names of its stations, in running order. */
  public List<String> stations() {
    return corridor().stations().subList(train().firstStation(), train().lastStation() + 1).stream()
        .map(CorridorStation::name)
        .toList();
  }

  /** The index in the corridor of one of its stations, named in any letter case. */
  public int station(String name) throws InputException {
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
    return train().firstStation() + place;
  }

  /** Whether any of its departures differs in a schedule that has it at the same index. */
  public boolean leavesOtherwiseThanIn(Schedule other) {
    return IntStream.rangeClosed(train().firstStation(), train().lastStation())
        .anyMatch(station -> schedule.departure(index, station) != other.departure(index, station));
  }

  /** Its departure from the first station, to be pointed out. */
  public TimeMark mark() {
    return TimeMark.at(corridor(), train().firstStation(), start(), start(), "");
  }
}
