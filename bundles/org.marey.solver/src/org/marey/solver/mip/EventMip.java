package org.marey.solver.mip;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.marey.solver.choices.OpenChoices;
import org.marey.solver.engine.Task;
import org.marey.solver.snapshot.Schedule;

/**
 * A task as the published method's MIP. Its objective is the delay. Variables are named after the
 * paper, with trains and stations counted from 1: {@code s_t_q} and {@code c_t_q} for arrival and
 * departure, and {@code x_t_u_q}, {@code xp_t_u_q} and {@code y_t_u_q} for x, x' and y. On a
 * network that is no corridor, q counts a train's calls, and the binaries are those of
 * docs/method.md.
 */
public final class EventMip {
  private final SearchSpace space;
  private final Function<Schedule, double[]> valuesOf;
  private final Mip mip;

  private EventMip(SearchSpace space, Function<Schedule, double[]> values, Mip mip) {
    this.space = space;
    this.valuesOf = values;
    this.mip = mip.withStart(space.start().map(values).orElse(null));
  }

  /** Empty if the model would be too large: see {@link SearchSpace#MOST_MEETINGS}. */
  public static Optional<EventMip> of(Task task) {
    return of(SearchSpace.of(task, () -> false), () -> false);
  }

  /** Empty if the model would be too large, or if stopped before it is complete. */
  public static Optional<EventMip> of(SearchSpace space, BooleanSupplier stop) {
    if (space.task().network().corridor().isEmpty()) {
      return OpenChoices.of(space.task(), space.windows(), stop)
          .map(NetworkTranslation::new)
          .flatMap(rows -> rows.write(stop).map(mip -> new EventMip(space, rows::values, mip)));
    }
    MipBuilder columns = new MipBuilder();
    return space
        .pairs()
        .flatMap(pairs -> new CorridorTranslation(space, columns).write(pairs, stop))
        .map(mip -> new EventMip(space, columns::values, mip));
  }

  /** It has a start if the search space has. */
  public Mip mip() {
    return mip;
  }

  /** The windows that bound its times. */
  public SearchSpace space() {
    return space;
  }

  /** A schedule as values. They satisfy every row if it suits the task and lies in the windows. */
  public double[] values(Schedule schedule) {
    return valuesOf.apply(schedule);
  }

  /**
   * The earliest schedule with the events that these values choose, or none if they contradict each
   * other. The values' own times are not used: a big M magnifies a library's tolerances.
   */
  public Optional<Schedule> schedule(double[] values) {
    int events = space.events().count();
    double[] exact = new double[values.length];
    for (int column = 0; column < exact.length; column++) {
      exact[column] =
          column < events ? mip.variables().get(column).lower() : Math.round(values[column]);
    }
    for (boolean moved = true; moved; ) {
      moved = false;
      for (Constraint row : mip.constraints()) {
        double activity = row.activity(exact);
        double shortfall = Math.max(row.lower() - activity, activity - row.upper());
        if (shortfall > 0) {
          int time = timeToRaise(row, activity < row.lower() ? 1 : -1, events);
          if (time < 0 || exact[time] + shortfall > mip.variables().get(time).upper()) {
            return Optional.empty();
          }
          exact[time] += shortfall;
          moved = true;
        }
      }
    }
    int[] times = new int[events];
    for (int event = 0; event < events; event++) {
      times[event] = (int) exact[event];
    }
    return Optional.of(space.events().schedule(times).build());
  }

  Formulation on(MipEngine engine) {
    return new Formulation() {
      @Override
      public MipResult solve(MipMonitor monitor) {
        return engine.solve(mip, monitor);
      }

      @Override
      public Optional<Schedule> schedule(double[] values) {
        return EventMip.this.schedule(values);
      }
    };
  }

  /** A row has at most one time of each sign. */
  private static int timeToRaise(Constraint row, int sign, int events) {
    for (int term = 0; term < row.size(); term++) {
      if (row.variable(term) < events && row.coefficient(term) == sign) {
        return row.variable(term);
      }
    }
    return -1;
  }
}
