package org.marey.ui.document;

import org.marey.model.Origin;
import org.marey.model.Timetable;

/** Phrases that several parts of the workbench use. */
public final class Words {
  /** What stands where a timetable's name would, before any solve. */
  public static final String AS_REQUESTED = "As requested";

  private Words() {}

  /** Such as "1 train" or "3 trains". */
  public static String count(long number, String noun) {
    return "%,d %s%s".formatted(number, noun, number == 1 ? "" : "s");
  }

  /** Its name, and whether a hand has changed it. */
  public static String title(Timetable timetable) {
    return timetable.getName() + (timetable.getOrigin() == Origin.EDITED ? " (edited)" : "");
  }
}
