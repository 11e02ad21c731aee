package org.marey.ui.exchange.imports;

import java.util.List;
import org.marey.base.InputException;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.io.published.gtfs.FeedProgress;

/** A published timetable that has been read, and of which plans can be made. */
interface Source {
  /** Reads what a wizard's first page has chosen. It touches no widget. */
  @FunctionalInterface
  interface Choice {
    Source read(FeedProgress progress) throws InputException;
  }

  /** Where a stretch may start and end. */
  List<String> stations();

  /** Whether it has trains that can only be left out. */
  default boolean hasFaultyTrains() {
    return false;
  }

  Imported toPlan(Stretch stretch, Assumptions assumptions, boolean skipFaulty)
      throws InputException;
}
