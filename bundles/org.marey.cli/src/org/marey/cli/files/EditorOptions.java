package org.marey.cli.files;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.marey.base.InputException;
import org.marey.cli.support.TimeOfDay;
import org.marey.io.published.editors.TrainSelection;
import picocli.CommandLine.Option;

/** The options that choose the trains of another editor's file. */
final class EditorOptions {
  @Option(
      names = "--diagram",
      paramLabel = "NAME",
      description = "OuDia: the diagram, by name or number (default: the first).")
  private String diagram;

  @Option(
      names = "--day",
      paramLabel = "DAY",
      description = "FPLedit, Netzgrafik: mon to sun (default: the day with the most trains).")
  private String day;

  @Option(
      names = "--between",
      arity = "2",
      paramLabel = "TIME",
      converter = TimeOfDay.class,
      description = "Netzgrafik: take the trips that leave in these hours (default: 05:00 24:00).")
  private List<Integer> between;

  TrainSelection selection() throws InputException {
    return between == null
        ? new TrainSelection(diagram, day(), null, null)
        : new TrainSelection(
            diagram, day(), between.get(between.size() - 2), between.get(between.size() - 1));
  }

  private DayOfWeek day() throws InputException {
    if (day == null) {
      return null;
    }
    String start = day.strip().toUpperCase(Locale.ROOT);
    return Arrays.stream(DayOfWeek.values())
        .filter(named -> start.length() >= 2 && named.name().startsWith(start))
        .findFirst()
        .orElseThrow(
            () -> new InputException("--day: \"" + day + "\" is no day of the week, such as mon"));
  }
}
