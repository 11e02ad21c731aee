package org.marey.cli.setup;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.marey.cli.support.JsonOption;
import org.marey.cli.support.TextTable;
import org.marey.solver.engine.Engine;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.PluginException;
import org.marey.solver.plugins.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Loads every engine, rule and relaxation, and says how that went. */
@Command(
    name = "plugins",
    description = "List the engines, rules and relaxations, and whether they load.")
public final class PluginsCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private JsonOption json;

  /**
   * The outcome of loading one contribution.
   *
   * @param problem null for one that has loaded
   * @param networks whether it takes networks; null for all but an engine that has loaded
   */
  private record Trial(Contribution<?> plugin, String problem, Boolean networks) {
    static Trial of(Contribution<?> plugin) {
      try {
        Object loaded = plugin.load();
        return new Trial(
            plugin, null, loaded instanceof Engine engine ? engine.supportsNetworks() : null);
      } catch (PluginException failure) {
        return new Trial(plugin, failure.getMessage(), null);
      } catch (RuntimeException | LinkageError failure) {
        return new Trial(
            plugin, new PluginException(plugin, "failed: " + failure, failure).getMessage(), null);
      }
    }
  }

  @Override
  public void run() {
    List<Contribution<?>> plugins = new ArrayList<>(Plugins.engines());
    plugins.addAll(Plugins.rules());
    plugins.addAll(Plugins.relaxations());
    List<Trial> trials = plugins.stream().map(Trial::of).toList();
    if (json.isWanted()) {
      json.print(toJson(trials));
    } else {
      print(trials, command.commandLine().getOut());
    }
  }

  private static void print(List<Trial> trials, PrintWriter out) {
    TextTable table = new TextTable("Kind", "Id", "Bundle", "State", "Networks", "Name");
    for (Trial trial : trials) {
      Contribution<?> plugin = trial.plugin();
      String state = trial.problem() == null ? "loaded" : "FAILED";
      String networks = trial.networks() == null ? "" : trial.networks() ? "yes" : "no";
      table.row(plugin.kind(), plugin.id(), plugin.bundle(), state, networks, plugin.name());
    }
    table.print(out);
    out.println();
    trials.stream().filter(t -> t.problem() != null).forEach(t -> out.println(t.problem()));
    Dropin.folder().ifPresent(folder -> out.println("Dropins folder: " + folder));
    for (Dropin dropin : Dropin.all()) {
      out.println("  " + dropin.file() + " " + describe(dropin, trials));
    }
  }

  private static String describe(Dropin dropin, List<Trial> trials) {
    if (dropin.problem() != null) {
      return dropin.problem();
    }
    boolean adds = trials.stream().anyMatch(t -> t.plugin().bundle().equals(dropin.bundle()));
    return "is bundle "
        + dropin.bundle()
        + (adds ? "" : ", which adds no engine, rule or relaxation; check its plugin.xml");
  }

  private static JsonObject toJson(List<Trial> trials) {
    JsonArray plugins = new JsonArray();
    for (Trial trial : trials) {
      JsonObject entry = new JsonObject();
      entry.addProperty("kind", trial.plugin().kind());
      entry.addProperty("id", trial.plugin().id());
      entry.addProperty("name", trial.plugin().name());
      entry.addProperty("description", trial.plugin().description());
      entry.addProperty("networks", trial.networks());
      plugins.add(withOutcome(entry, trial.plugin().bundle(), trial.problem()));
    }
    JsonArray dropins = new JsonArray();
    for (Dropin dropin : Dropin.all()) {
      JsonObject entry = new JsonObject();
      entry.addProperty("file", dropin.file());
      dropins.add(withOutcome(entry, dropin.bundle(), dropin.problem()));
    }
    JsonObject answer = new JsonObject();
    answer.add("plugins", plugins);
    answer.addProperty("dropins_folder", Dropin.folder().orElse(null));
    answer.add("dropins", dropins);
    return answer;
  }

  private static JsonObject withOutcome(JsonObject entry, String bundle, String problem) {
    entry.addProperty("bundle", bundle);
    entry.addProperty("loaded", problem == null);
    entry.addProperty("problem", problem);
    return entry;
  }
}
