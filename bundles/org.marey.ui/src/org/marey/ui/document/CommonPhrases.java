package org.marey.ui.document;

import org.marey.model.Origin;
import org.marey.model.Timetable;

/** Gives the phrases that several parts of the workbench must word alike. */
public final class CommonPhrases {
  private CommonPhrases() {}

  /** Its name, and whether a hand has changed it. Null is the trains as requested. */
  public static String title(Timetable timetable) {
    if (timetable == null) {
      return "As requested";
    }
    return timetable.getName() + (timetable.getOrigin() == Origin.EDITED ? " (edited)" : "");
  }
}
