package org.marey.io.published;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.marey.base.Clock;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.StationTime;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.Trains;

/** Puts what the tests look at into words. */
public final class Plans {
  public static final Path CHECKOUT = Path.of(System.getProperty("marey.checkout"));
  public static final Path EXAMPLES = CHECKOUT.resolve("examples/published");

  private Plans() {}

  public static Line line(Imported imported) {
    return imported.plan().getLines().get(0);
  }

  public static List<String> stations(Imported imported) {
    return line(imported).getStations().stream().map(Station::getName).toList();
  }

  /** By train, such as "A 06:00, B 06:05-06:06". */
  public static Map<String, String> times(Imported imported) {
    return times(imported.plan(), false);
  }

  /** Those of the plan's first timetable. */
  public static Map<String, String> times(Plan plan, boolean withLine) {
    Map<String, String> times = new TreeMap<>();
    plan.getTimetables()
        .get(0)
        .getRuns()
        .forEach(
            run ->
                times.put(
                    (withLine ? run.getLine() + "/" : "") + run.getTrain(),
                    run.getTimes().stream().map(Plans::time).collect(Collectors.joining(", "))));
    return times;
  }

  public static List<PlannedCall> calls(Imported imported, String train) {
    return imported.plan().getLines().stream()
        .flatMap(line -> Trains.of(line).stream())
        .filter(planned -> planned.name().equals(train))
        .findFirst()
        .orElseThrow()
        .calls();
  }

  public static List<String> passes(Imported imported, String train) {
    return calls(imported, train).stream()
        .filter(PlannedCall::passes)
        .map(call -> call.station().getName())
        .toList();
  }

  private static String time(StationTime time) {
    return time.getStation()
        + " "
        + (time.getArrival().equals(time.getDeparture())
            ? ""
            : Clock.formatShort(time.getArrival()) + "-")
        + Clock.formatShort(time.getDeparture());
  }
}
