package org.marey.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Plans as folders of tables. */
final class Plans {
  /** The slow train waits at A until a headway after the fast one has left. */
  static final String PAIR_DELAY = "180";

  /** The fast train follows to B, losing 240 s, and overtakes there, which costs 120 s. */
  static final String PAIR_DELAY_IN_ORDER = "360";

  /** The turn makes one train 180 s late, and the next waits 360 s for it at the junction. */
  static final String BRANCH_DELAY = "540";

  private static final String TRAINS_HEADER =
      "line,train,station,min_run,max_run,min_dwell,max_dwell,earliest_departure,latest_departure\n";
  private static final String STATIONS_HEADER = "line,station,tracks,headway\n";

  private Plans() {}

  /** A slow train with a fast one behind it. */
  static Path pair(Path folder) throws IOException {
    return write(
        folder,
        "L,Aarau,2,60\nL,Zürich,2,60\nL,Chur,2,60\n",
        """
        L,slow,Aarau,,,0,600,06:00:00,
        L,slow,Zürich,600,900,0,600,,
        L,slow,Chur,600,900,0,600,,
        L,fast,Aarau,,,0,600,06:02:00,
        L,fast,Zürich,300,900,0,0,,
        L,fast,Chur,300,900,0,600,,
        """);
  }

  /** The pair, with both trains pinned to one departure. */
  static Path infeasible(Path folder) throws IOException {
    return edit(pair(folder), "06:0.:00,", "06:00:00,06:00:00");
  }

  /** A main line with a single-track branch, at whose end a train turns; and a plain line. */
  static Path branch(Path folder) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(
        folder.resolve("stations.csv"),
        """
        line,station,tracks,shared_tracks,headway,section,junction
        Main,Port,0,2,60,,
        Main,Fork,1,0,60,,yes
        Hill,Fork,,,,,yes
        Hill,Top,0,1,60,single,
        Shore,Bay,1,,60,,
        Shore,Cape,1,,60,,
        """);
    Files.writeString(
        folder.resolve("trains.csv"),
        TRAINS_HEADER.replace("\n", ",stop_weight\n")
            + """
            Main,first,Port,,,0,600,06:00:00,,
            Main,first,Fork,300,300,0,600,,,
            Main,first,Top,600,600,0,600,,,
            Main,second,Port,,,0,600,06:20:00,06:20:00,
            Main,second,Fork,300,300,0,600,,,
            Main,second,Top,600,600,0,600,,,
            Hill,back,Top,,,0,600,06:17:00,,
            Hill,back,Fork,600,600,0,600,,,
            Hill,back,Port,300,300,0,600,,,
            Shore,local,Bay,,,0,600,07:00:00,,
            Shore,local,Cape,300,300,0,600,,,
            """);
    Files.writeString(
        folder.resolve("links.csv"),
        "kind,line,train,to_line,to_train,min\nturn,Main,first,Hill,back,300\n");
    return folder;
  }

  /** Far more trains than the line can take: no proof is in reach. */
  static Path saturated(Path folder) throws IOException {
    Random random = new Random(1);
    StringBuilder stations = new StringBuilder();
    StringBuilder trains = new StringBuilder();
    for (int station = 0; station < 12; station++) {
      stations.append("L,S%d,2,120\n".formatted(station));
    }
    for (int train = 0; train < 80; train++) {
      trains.append("L,T%d,S0,,,30,900,%d,\n".formatted(train, 20_000 + random.nextInt(7200)));
      for (int station = 1; station < 12; station++) {
        int run = 200 + 60 * (train % 4) + random.nextInt(40);
        trains.append("L,T%d,S%d,%d,%d,30,900,,\n".formatted(train, station, run, run + 100));
      }
    }
    return write(folder, stations.toString(), trains.toString());
  }

  /** Replaces a pattern in the plan's trains. */
  static Path edit(Path plan, String pattern, String replacement) throws IOException {
    Path trains = plan.resolve("trains.csv");
    Files.writeString(trains, Files.readString(trains).replaceAll(pattern, replacement));
    return plan;
  }

  private static Path write(Path folder, String stations, String trains) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("stations.csv"), STATIONS_HEADER + stations);
    Files.writeString(folder.resolve("trains.csv"), TRAINS_HEADER + trains);
    return folder;
  }
}
