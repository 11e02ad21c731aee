package org.marey.cli.support;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.io.TimetableTables;
import org.marey.model.Plan;
import org.marey.model.Timetable;

/** Finds the timetable that an argument names. */
public final class TimetableSource {
  private TimetableSource() {}

  /**
   * From a file, or else by its name in the plan.
   *
   * @param source null for the plan's {@link #last}
   */
  public static Timetable read(Plan plan, Path source) throws InputException {
    if (source == null) {
      return last(plan);
    } else if (!Files.exists(source) && !plan.getTimetables().isEmpty()) {
      return named(plan, source.toString())
          .orElseThrow(
              () ->
                  new InputException(
                      source
                          + ": no such file, and no such timetable in the plan, which has: "
                          + names(plan)));
    } else if (!PlanFiles.isPlan(source)) {
      return TimetableTables.read(source, plan);
    }
    Timetable borrowed = last(PlanArgument.read(source));
    if (borrowed == null) {
      throw new InputException(source + ": this plan holds no timetable");
    }
    return borrowed;
  }

  /** Null where the plan has none. */
  public static Timetable last(Plan plan) {
    List<Timetable> stored = plan.getTimetables();
    return stored.isEmpty() ? null : stored.get(stored.size() - 1);
  }

  /** The one of exactly this name, or else of this name in another letter case. */
  public static Optional<Timetable> named(Plan plan, String name) {
    List<Timetable> alike =
        plan.getTimetables().stream().filter(one -> one.getName().equalsIgnoreCase(name)).toList();
    return alike.stream()
        .filter(one -> one.getName().equals(name))
        .findFirst()
        .or(() -> alike.stream().findFirst());
  }

  /** Of the plan's timetables, for a message. */
  public static String names(Plan plan) {
    List<String> names = plan.getTimetables().stream().map(Timetable::getName).toList();
    return names.isEmpty() ? "none" : String.join(", ", names);
  }
}
