package org.marey.benchmark;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** Solves in a fresh process, and has another one check the timetable that was written. */
final class Runner {
  /** Beyond the time limit, for starting, reading and writing. */
  private static final long PATIENCE_SECONDS = 120;

  static final class Failure extends Exception {
    private static final long serialVersionUID = 1L;

    Failure(String message) {
      super(message);
    }
  }

  private final Path script;
  private final double timeLimit;
  private final int threads;
  private final Path timetable = scratch(".csv");
  private final Path out = scratch(".json");
  private final Path err = scratch(".txt");

  Runner(Path script, double timeLimit, int threads) throws IOException {
    this.script = script;
    this.timeLimit = timeLimit;
    this.threads = threads;
  }

  Trial run(Path plan, String engine) throws IOException, InterruptedException {
    return run(plan, engine, 0);
  }

  Trial run(Path plan, String engine, long seed) throws IOException, InterruptedException {
    return run(plan, engine, timetable, seed);
  }

  Trial run(Path plan, String engine, Path output, long seed)
      throws IOException, InterruptedException {
    try {
      Files.deleteIfExists(output);
      JsonObject solved =
          marey(
              "solve",
              plan.toString(),
              "--output=" + output,
              "--seed=" + seed,
              "--engine=" + engine,
              "--time-limit=" + timeLimit,
              "--threads=" + threads);
      Long delay = whole(solved.get("delay"));
      if (delay != null) {
        JsonObject checked = marey("check", plan.toString(), output.toString());
        if (!checked.get("valid").getAsBoolean() || !delay.equals(whole(checked.get("delay")))) {
          throw new Failure("its timetable is invalid, or has another delay than it said");
        }
      }
      JsonElement first = solved.get("first_timetable_seconds");
      return new Trial(
          engine,
          solved.get("status").getAsString(),
          delay,
          whole(solved.get("bound")),
          first.isJsonNull() ? null : first.getAsDouble(),
          solved.get("seconds").getAsDouble(),
          whole(solved.get("peak_megabytes")),
          secondsByDelay(solved),
          null);
    } catch (Failure failure) {
      return Trial.failed(engine, failure.getMessage());
    }
  }

  JsonObject marey(String... arguments) throws IOException, InterruptedException, Failure {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, script.toString());
    command.add("--json");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    if (!process.waitFor((long) timeLimit + PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
      throw new Failure("it did not stop at the time limit");
    }
    String answer = Files.readString(out);
    if (!answer.startsWith("{")) {
      throw new Failure(
          Files.readString(err).lines().findFirst().orElse("exit code " + process.exitValue()));
    }
    return JsonParser.parseString(answer).getAsJsonObject();
  }

  private static NavigableMap<Long, Double> secondsByDelay(JsonObject solved) {
    NavigableMap<Long, Double> seconds = new TreeMap<>();
    if (solved.has("improvements")) {
      for (JsonElement element : solved.getAsJsonArray("improvements")) {
        JsonObject step = element.getAsJsonObject();
        seconds.put(step.get("delay").getAsLong(), step.get("seconds").getAsDouble());
      }
    }
    return seconds;
  }

  private static Long whole(JsonElement figure) {
    return figure.isJsonNull() ? null : figure.getAsLong();
  }

  private static Path scratch(String ending) throws IOException {
    Path file = Files.createTempFile("marey-benchmark", ending);
    file.toFile().deleteOnExit();
    return file;
  }
}
