package org.marey.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Opens a dense day in the real workbench, and prints how long the diagram takes. */
public final class DiagramBenchmark {
  private static final int TRAINS = 1000;
  private static final int STATIONS = 30;
  private static final int INTERVAL = 144;

  private DiagramBenchmark() {}

  /** Takes a folder to work in, and a plan to open in place of the generated one, if any. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path scratch = Path.of(arguments[0]);
    boolean given = arguments.length > 1;
    Path plan = converted(given ? Path.of(arguments[1]) : tables(scratch), scratch);
    try (Screen screen = new Screen(scratch);
        Workbench workbench =
            new Workbench(screen, ProbeJar.build(scratch), scratch.resolve("home"))) {
      workbench.await(texts -> texts.contains("Marey"), "texts");
      screen.move(new Screen.Point(0, 0));
      String report =
          workbench.ask(Duration.ofMinutes(20), "frames", plan.toString(), "" + screen.serverPid());

      System.out.println(
          given ? arguments[1] : TRAINS + " trains on " + STATIONS + " stations, as requested");
      System.out.println(report.replace('|', '\n'));
      if (report.isEmpty() || !workbench.errors().isEmpty()) {
        throw new IllegalStateException(workbench.errors());
      }
    }
  }

  /** Twenty hours in both directions, with every fourth train an express that meets many others. */
  private static Path tables(Path scratch) throws IOException {
    List<String> stations = new ArrayList<>(List.of("station,km,tracks,headway"));
    for (int station = 0; station < STATIONS; station++) {
      stations.add("S%d,%d,%d,60".formatted(station, 2 * station, station % 3 == 0 ? 2 : 1));
    }
    List<String> trains =
        new ArrayList<>(
            List.of("train,type,station,min_run,max_run,min_dwell,max_dwell,earliest_departure"));
    for (int train = 0; train < TRAINS; train++) {
      boolean express = train / 2 % 4 == 3;
      for (int call = 0; call < STATIONS; call++) {
        boolean stops = !express || call % 6 == 0 || call == STATIONS - 1;
        trains.add(
            "T%d,%s,S%d,%s,%s,%s"
                .formatted(
                    train,
                    express ? "express" : "local",
                    train % 2 == 0 ? call : STATIONS - 1 - call,
                    call == 0 ? "," : express ? "80,140" : "90,140",
                    stops ? "30,600" : "0,0",
                    call == 0 ? 4 * 3600 + train / 2 * INTERVAL : ""));
      }
    }
    Path tables = Files.createDirectory(scratch.resolve("day"));
    Files.write(tables.resolve("stations.csv"), stations);
    Files.write(tables.resolve("trains.csv"), trains);
    return tables;
  }

  private static Path converted(Path tables, Path scratch)
      throws IOException, InterruptedException {
    Path plan = scratch.resolve("day.marey");
    ProcessBuilder convert =
        new ProcessBuilder(
            Workbench.PRODUCT.resolve("marey").toString(), "convert", "" + tables, "" + plan);
    convert.environment().put("MAREY_CACHE", scratch.resolve("cache").toString());
    convert.redirectError(ProcessBuilder.Redirect.INHERIT);
    if (convert.start().waitFor() != 0) {
      throw new IOException("marey convert failed");
    }
    return plan;
  }
}
