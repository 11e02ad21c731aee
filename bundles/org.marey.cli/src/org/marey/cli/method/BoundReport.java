package org.marey.cli.method;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.marey.base.text.Wording;
import org.marey.chart.TickedRange;
import org.marey.cli.support.JsonOption;
import org.marey.cli.support.TextTable;
import org.marey.lagrangian.BoundOptions;
import org.marey.lagrangian.BoundResult;
import org.marey.lagrangian.Iteration;
import org.marey.lagrangian.Stop;
import org.marey.solver.snapshot.Network;

/** Prints what {@code bound} has found, as text or JSON. */
record BoundReport(Network network, BoundResult result, BoundOptions options) {
  void print(PrintWriter out) {
    for (Network part : network.parts()) {
      List<Iteration> own = result.history().stream().filter(one -> one.part() == part).toList();
      if (!own.isEmpty()) {
        out.println(part.title());
        table(own).print(out);
        out.println();
      }
    }
    out.println(
        result.stop() == Stop.INFEASIBLE
            ? "Infeasible: " + result.stop().meaning() + "."
            : "No timetable has less delay than "
                + result.bound()
                + " s; "
                + result.stop().meaning()
                + ".");
    out.printf(
        Locale.ROOT,
        "Relaxation %s on %s: %s in %.2f s.%n",
        options.relaxation().id(),
        options.engine().id(),
        Wording.count(result.iterations(), "iteration"),
        result.seconds());
  }

  private static TextTable table(List<Iteration> iterations) {
    TextTable table =
        new TextTable("iteration", "value", "bound", "step", "theta", "violated", "seconds", "")
            .alignRight(0, 1, 2, 3, 4, 5, 6);
    for (Iteration one : iterations) {
      table.row(
          one.number(),
          Double.isFinite(one.value()) ? Math.round(one.value()) : "none",
          one.bound(),
          TickedRange.label(one.step()),
          TickedRange.label(one.theta()),
          one.violated(),
          String.format(Locale.ROOT, "%.2f", one.seconds()),
          one.solved() ? "" : "cut short");
    }
    return table;
  }

  JsonObject toJson() {
    JsonObject answer = new JsonObject();
    answer.addProperty("bound", result.stop() == Stop.INFEASIBLE ? null : result.bound());
    answer.addProperty("iterations", result.iterations());
    answer.addProperty("seconds", JsonOption.seconds(result.seconds()));
    answer.addProperty("stop", result.stop().id());
    answer.addProperty("relaxation", options.relaxation().id());
    answer.addProperty("engine", options.engine().id());
    JsonArray history = new JsonArray();
    result.history().forEach(iteration -> history.add(toJson(iteration)));
    answer.add("history", history);
    return answer;
  }

  private static JsonObject toJson(Iteration iteration) {
    JsonObject entry = new JsonObject();
    entry.addProperty("iteration", iteration.number());
    entry.addProperty("line", iteration.part().lines().get(0));
    entry.addProperty(
        "direction",
        iteration.part().corridor().map(one -> Wording.id(one.direction())).orElse("both"));
    entry.addProperty("value", Double.isFinite(iteration.value()) ? iteration.value() : null);
    entry.addProperty("bound", iteration.bound());
    entry.addProperty("step", iteration.step());
    entry.addProperty("theta", iteration.theta());
    entry.addProperty("violated", iteration.violated());
    entry.addProperty("solved", iteration.solved());
    entry.addProperty("seconds", JsonOption.seconds(iteration.seconds()));
    return entry;
  }
}
