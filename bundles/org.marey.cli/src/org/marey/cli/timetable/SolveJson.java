package org.marey.cli.timetable;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.marey.base.text.Wording;
import org.marey.cli.support.JsonOption;
import org.marey.cli.support.PeakMemory;
import org.marey.solver.PartResult;
import org.marey.solver.Result;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/** Builds the object that {@code solve --json} prints. A figure that does not exist is null. */
final class SolveJson {
  private SolveJson() {}

  static JsonObject of(Result result, OptionalDouble firstTimetable) {
    JsonObject answer = new JsonObject();
    answer.addProperty("status", result.status().id());
    answer.addProperty("delay", orNull(result.delay()));
    answer.addProperty("bound", result.bound());
    answer.addProperty("objective", orNull(result.objective()));
    answer.addProperty("seconds", JsonOption.seconds(result.seconds()));
    answer.addProperty("nodes", result.nodes());
    answer.addProperty("engine", result.options().engine().id());
    answer.addProperty("gap", result.status().hasTimetable() ? result.gap() : null);
    answer.addProperty(
        "first_timetable_seconds",
        firstTimetable.isPresent() ? JsonOption.seconds(firstTimetable.getAsDouble()) : null);
    answer.addProperty("threads", result.options().threads());
    answer.addProperty("peak_megabytes", PeakMemory.megabytes());
    JsonArray directions = new JsonArray();
    result.parts().forEach(part -> directions.add(of(part)));
    answer.add("directions", directions);
    Vehicles vehicles = Vehicles.of(result);
    answer.addProperty("vehicles", vehicles.turns() > 0 ? vehicles.needed() : null);
    return answer;
  }

  private static JsonObject of(PartResult result) {
    Network network = result.network();
    List<String> lines = network.lines();
    JsonObject entry = new JsonObject();
    entry.addProperty("line", lines.get(0));
    entry.addProperty(
        "direction",
        network.corridor().map(corridor -> Wording.id(corridor.direction())).orElse("both"));
    entry.addProperty("trains", network.trains().size());
    entry.addProperty("status", result.status().id());
    entry.addProperty("delay", result.schedule().<Long>map(Schedule::delay).orElse(null));
    entry.addProperty("bound", result.bound());
    JsonArray names = new JsonArray();
    lines.forEach(names::add);
    entry.add("lines", names);
    return entry;
  }

  private static Long orNull(OptionalLong figure) {
    return figure.isPresent() ? figure.getAsLong() : null;
  }
}
