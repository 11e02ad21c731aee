package org.marey.io.published.editors;

import java.time.DayOfWeek;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.base.InputException;

/**
 * A train run of a Netzgrafik, with the records of the metadata that it refers to.
 *
 * @param interval in seconds
 * @param hours its days and times of day
 */
record NetzgrafikRun(JsonNode run, JsonNode category, int interval, JsonNode hours) {
  private static final int DAY = 86_400;

  /** By their ids. */
  static Map<Integer, NetzgrafikRun> of(JsonNode root) throws InputException {
    JsonNode metadata = root.get("metadata");
    Map<Integer, JsonNode> categories = metadata.get("trainrunCategories").byId();
    Map<Integer, JsonNode> frequencies = metadata.get("trainrunFrequencies").byId();
    Map<Integer, JsonNode> times = metadata.get("trainrunTimeCategories").byId();
    Map<Integer, NetzgrafikRun> runs = new LinkedHashMap<>();
    for (Map.Entry<Integer, JsonNode> entry : root.get("trainruns").byId().entrySet()) {
      JsonNode run = entry.getValue();
      JsonNode frequency = run.get("frequencyId").among(frequencies).get("frequency");
      if (frequency.seconds() < 60) {
        throw frequency.fault("is less than a minute");
      }
      JsonNode time = run.get("trainrunTimeCategoryId");
      runs.put(
          entry.getKey(),
          new NetzgrafikRun(
              run,
              run.get("categoryId").among(categories),
              frequency.seconds(),
              time.isPresent() ? time.among(times) : time));
    }
    return runs;
  }

  String type() {
    return category.get("shortName").text();
  }

  /** Such as "IC 8". */
  String name() {
    return (type() + " " + run.get("name").text()).strip();
  }

  boolean isRoundTrip() {
    return !run.get("direction").text().equals("one_way");
  }

  /** In seconds. */
  int leastTurn() throws InputException {
    return Math.max(0, category.get("minimalTurnaroundTime").seconds(EditorFormat.USUAL_TURN));
  }

  /** Whether a trip may leave at this time of that day. */
  boolean runs(DayOfWeek day, int time) throws InputException {
    boolean onDay = !hours.isPresent();
    for (JsonNode weekday : hours.get("weekday").items()) {
      onDay |= weekday.whole() == day.getValue();
    }
    List<JsonNode> periods = hours.get("dayTimeInterval").items();
    boolean inPeriod = periods.isEmpty();
    for (JsonNode period : periods) {
      int from = period.get("from").seconds();
      int length = period.get("to").seconds() - from;
      inPeriod |= Math.floorMod(time - from, DAY) <= (length < 0 ? length + DAY : length);
    }
    return onDay && inPeriod;
  }
}
