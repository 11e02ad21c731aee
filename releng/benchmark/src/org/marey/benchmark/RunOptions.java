package org.marey.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The options that put all engines of a benchmark on equal terms. */
final class RunOptions {
  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run.")
  double timeLimit = 60;

  @Option(names = "--threads", paramLabel = "N", description = "For each run.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--seed", paramLabel = "N", description = "For each run.")
  long seed;

  Runner runner() throws IOException {
    return new Runner(Path.of(System.getProperty("marey.script")), timeLimit, threads);
  }
}
