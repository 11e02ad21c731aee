package org.marey.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.model.Origin;
import org.marey.model.Plan;
import org.marey.planning.Snapshots;
import org.marey.planning.Timetables;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.PlanDocument;

/**
 * Main runs from Port by Fork to City, and Hill from Fork by Mill to Top on single track. "up"
 * turns into "down" at Top. "shuttle" runs from Fork to City, back, and to City again.
 */
public final class SampleNetwork {
  private SampleNetwork() {}

  /** With the times as requested stored as a timetable. The tables go into the folder. */
  public static PlanDocument open(Path folder) throws IOException, InputException {
    Files.writeString(
        folder.resolve("stations.csv"),
        """
        line,station,tracks,shared_tracks,headway,section,junction
        Main,Port,0,2,60,,
        Main,Fork,1,1,60,,yes
        Main,City,2,0,60,,
        Hill,Fork,,,,,yes
        Hill,Mill,0,2,60,single,
        Hill,Top,0,1,60,single,
        """);
    Files.writeString(
        folder.resolve("trains.csv"),
        """
        line,train,station,min_run,max_run,min_dwell,max_dwell,earliest_departure
        Main,up,Port,,,0,600,06:00:00
        Main,up,Fork,300,400,0,0,
        Main,up,Mill,300,400,0,600,
        Main,up,Top,300,400,0,600,
        Hill,down,Top,,,0,600,06:30:00
        Hill,down,Mill,300,400,0,600,
        Hill,down,Fork,300,400,0,600,
        Main,shuttle,Fork,,,0,600,07:00:00
        Main,shuttle,City,300,400,0,600,
        Main,shuttle,Fork,300,400,0,600,
        Main,shuttle,City,300,400,0,600,
        """);
    Files.writeString(
        folder.resolve("links.csv"), "kind,line,train,to_line,to_train\nturn,Main,up,Hill,down\n");
    Files.writeString(
        folder.resolve("crossings.csv"),
        "line,station,move,neighbour,other_move,other_neighbour,gap\n"
            + "Main,Fork,arrival,City,departure,Mill,90\n");
    Plan plan = PlanFiles.read(folder);
    plan.getTimetables()
        .add(
            Timetables.of(
                "Stored",
                Origin.IMPORTED,
                Snapshots.network(plan).parts().stream().map(Schedule::alone).toList()));
    return new PlanDocument(plan, null);
  }
}
