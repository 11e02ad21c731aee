import java.util.List;
import org.marey.base.Clock;
import org.marey.engine.search.SearchEngine;
import org.marey.solver.Result;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Schedule;

/**
 * Uses the solver from an ordinary Java program, without OSGi. Run it with the jars org.marey.base,
 * org.marey.solver and org.marey.engine.search on the class path.
 */
public final class TwoTrains {
  private TwoTrains() {}

  /** Lets a fast train catch up with a slow one, and prints who leaves when. */
  public static void main(String[] arguments) {
    List<CorridorStation> stations =
        List.of(
            new CorridorStation("Harbour", 2, 60),
            new CorridorStation("Mill", 2, 60),
            new CorridorStation("Summit", 2, 60));
    List<CorridorTrain> trains = List.of(train("slow", "6:00", 600), train("fast", "6:02", 300));
    Corridor corridor = new Corridor("Hill Line", Direction.FORWARD, stations, trains, false);

    SolveOptions options = new SolveOptions(Contribution.engine("search", new SearchEngine()));
    Result result = Solver.solve(List.of(corridor), options);

    Schedule schedule = result.schedules().get(0);
    System.out.println(result.status().id() + ", delay " + schedule.delay() + " s");
    for (int train = 0; train < trains.size(); train++) {
      String departure = Clock.format(schedule.departure(train, 0));
      System.out.println(trains.get(train).name() + " leaves at " + departure);
    }
  }

  private static CorridorTrain train(String name, String departure, int runningTime) {
    Call start = new Call(0, 0, 0, 600, Clock.parse(departure), Call.NO_LATEST);
    Call next = new Call(runningTime, 900, 0, 600, 0, Call.NO_LATEST);
    return new CorridorTrain(name, 1, 0, List.of(start, next, next));
  }
}
