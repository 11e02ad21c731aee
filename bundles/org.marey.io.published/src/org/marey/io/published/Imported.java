package org.marey.io.published;

import java.util.List;
import java.util.Set;
import org.marey.model.Plan;
import org.marey.model.StationTime;

/**
 * A plan made from a published timetable.
 *
 * @param plan holds the published times as the timetable {@link #TIMETABLE}, and the report in its
 *     notes
 * @param summary a sentence for each line
 * @param assumed what the source did not say
 * @param dropped what the source said and the plan does not hold
 * @param violations how often the published times break the plan's rules
 * @param breaches a sentence for each rule that they break, with the stations
 * @param exact the calls whose times the source gives although they look like estimates: timed
 *     passes, and stops that are said to arrive when they leave
 */
public record Imported(
    Plan plan,
    List<String> summary,
    List<String> assumed,
    List<String> dropped,
    int violations,
    List<String> breaches,
    Set<StationTime> exact) {
  /** The name under which the published times are kept. */
  public static final String TIMETABLE = "Published";

  /** All of it for people to read, a fact a line. */
  public String report() {
    return String.join("\n", summary)
        + (violations == 0
            ? "\nThe published times keep every rule of the plan."
            : "\nThe published times break the plan's rules "
                + (violations == 1 ? "once" : violations + " times")
                + "; a check lists each.\n- "
                + String.join("\n- ", breaches))
        + "\n\nAssumed:\n- "
        + String.join("\n- ", assumed)
        + "\n\nDropped:\n- "
        + (dropped.isEmpty() ? "Nothing." : String.join("\n- ", dropped));
  }
}
