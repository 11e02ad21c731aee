package org.marey.benchmark;

import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times two whole processes on one feed: Marey's import, and a bare parse with Commons CSV. */
@Command(
    name = "releng/benchmark/run-gtfs",
    showDefaultValues = true,
    description =
        "Import one route of a large synthetic feed, beside Commons CSV on its stop times.")
public final class GtfsBenchmark implements Callable<Integer> {
  private static final int POLL_MILLIS = 20;

  private record Cost(double seconds, double processorSeconds, long megabytes, String output) {}

  @Option(names = "--stop-times", paramLabel = "N", description = "The size of the feed.")
  private int stopTimes = 5_000_000;

  @Option(
      names = "--national",
      paramLabel = "FEED",
      description = "Instead, write a national network's feed to this zip, and import all of it.")
  private Path national;

  @Option(names = "--parse", hidden = true)
  private Path toParse;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  private boolean help;

  /** Exits with 1 if either side fails or gives a wrong count. */
  public static void main(String[] arguments) {
    System.exit(new CommandLine(new GtfsBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (toParse != null) {
      System.out.println(parse(toParse));
      return 0;
    }
    Path folder = Files.createTempDirectory("marey-gtfs");
    Path feed = folder.resolve("feed.zip");
    Path plan = folder.resolve("plan.marey");
    try {
      return national == null ? compare(feed, plan) : importNetwork(plan);
    } finally {
      Files.deleteIfExists(feed);
      Files.deleteIfExists(plan);
      Files.delete(folder);
    }
  }

  private int importNetwork(Path plan) throws IOException, InterruptedException {
    NationalFeed.write(national);
    Cost marey =
        run(
            System.getProperty("marey.script"),
            "import",
            "gtfs",
            national.toString(),
            "--routes=all",
            "--output=" + plan,
            "--json");
    int trains = JsonParser.parseString(marey.output).getAsJsonObject().get("trains").getAsInt();
    printHeader(String.format(Locale.ROOT, "%,d stations", NationalFeed.STATIONS), trains);
    print("marey import gtfs", marey);
    return trains == NationalFeed.TRAINS ? 0 : 1;
  }

  private static void printHeader(String size, int trains) {
    System.out.printf(
        Locale.ROOT,
        "%s; %d trains imported%n%-28s %8s %8s %8s%n",
        size,
        trains,
        "",
        "wall s",
        "CPU s",
        "peak MB");
  }

  private int compare(Path feed, Path plan) throws IOException, InterruptedException {
    int perRoute = SyntheticFeed.TRIPS_PER_ROUTE * SyntheticFeed.STOPS_PER_ROUTE;
    int routes = Math.max(1, stopTimes / perRoute);
    SyntheticFeed.write(feed, routes);
    Cost marey =
        run(
            System.getProperty("marey.script"),
            "import",
            "gtfs",
            feed.toString(),
            "--routes=R" + routes / 2,
            "--output=" + plan,
            "--json");
    Cost peer =
        run(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            GtfsBenchmark.class.getName(),
            "--parse=" + feed);
    int trains = JsonParser.parseString(marey.output).getAsJsonObject().get("trains").getAsInt();
    printHeader(String.format(Locale.ROOT, "%,d stop times", routes * perRoute), trains);
    print("marey import gtfs", marey);
    print("Commons CSV, parsing only", peer);
    System.out.printf(Locale.ROOT, "Marey takes %.2f of its time.%n", marey.seconds / peer.seconds);
    boolean counted = Long.parseLong(peer.output.strip()) == routes * perRoute + 1;
    return counted && trains == SyntheticFeed.TRIPS_PER_ROUTE ? 0 : 1;
  }

  private static void print(String name, Cost cost) {
    System.out.printf(
        Locale.ROOT,
        "%-28s %8.1f %8.1f %8s%n",
        name,
        cost.seconds,
        cost.processorSeconds,
        cost.megabytes == 0 ? "unknown" : cost.megabytes);
  }

  private static long parse(Path feed) throws IOException {
    try (ZipFile zip = new ZipFile(feed.toFile());
        CSVParser rows =
            CSVFormat.RFC4180.parse(
                new BufferedReader(
                    new InputStreamReader(
                        zip.getInputStream(zip.getEntry("stop_times.txt")),
                        StandardCharsets.UTF_8)))) {
      return rows.stream().count();
    }
  }

  private static Cost run(String... command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    long megabytes = 0;
    Duration processor = Duration.ZERO;
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      megabytes = Math.max(megabytes, peakMegabytes(process));
      processor = process.info().totalCpuDuration().orElse(processor);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IOException(command[0] + " ended with " + process.exitValue());
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Cost(seconds, processor.toMillis() / 1e3, megabytes, output);
  }

  /** The resident memory at its highest, which only Linux tells; 0 elsewhere, or after the end. */
  private static long peakMegabytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException unknown) {
      return 0;
    }
  }
}
