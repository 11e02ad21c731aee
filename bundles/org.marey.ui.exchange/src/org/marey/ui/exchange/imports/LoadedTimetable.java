package org.marey.ui.exchange.imports;

import java.nio.file.Path;
import java.util.List;
import org.marey.base.InputException;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.io.published.gtfs.FeedProgress;
import org.marey.model.Plan;
import org.marey.model.Station;

/** A loaded timetable has been read from a feed or a file, and plans can be made of it. */
interface LoadedTimetable {
  /** Reads what a wizard's first page has chosen. It touches no widget. */
  @FunctionalInterface
  interface Choice {
    LoadedTimetable read(FeedProgress progress) throws InputException;
  }

  /**
   * What the preview page decides beside the assumptions.
   *
   * @param tracksGiven whether the assumed tracks replace those of the source
   */
  record Options(boolean skipFaulty, boolean tracksGiven) {}

  /** The names of a plan's stations, each once. */
  static List<String> stationsOf(Plan plan) {
    return plan.getLines().stream()
        .flatMap(line -> line.getStations().stream())
        .map(Station::getName)
        .distinct()
        .toList();
  }

  /** For messages. */
  Path file();

  /** Where a stretch may start and end. */
  List<String> stations();

  /** Whether it has trains that can only be left out. */
  default boolean hasFaultyTrains() {
    return false;
  }

  Imported toPlan(Stretch stretch, Assumptions assumptions, Options options) throws InputException;
}
