package org.marey.ui.document;

import org.marey.model.Origin;
import org.marey.model.Timetable;

/** Phrases that several parts of the workbench use. */
public final class Words {
  private Words() {}

  /** Such as "1 train" or "3 trains". */
  public static String count(long number, String noun) {
    return "%,d %s%s".formatted(number, noun, number == 1 ? "" : "s");
  }

  /** Its name, and whether a hand has changed it. Null is the trains as requested. */
  public static String title(Timetable timetable) {
    if (timetable == null) {
      return "As requested";
    }
    return timetable.getName() + (timetable.getOrigin() == Origin.EDITED ? " (edited)" : "");
  }
}
