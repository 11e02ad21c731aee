package org.marey.solver.mip;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.marey.solver.choices.OpenChoices;
import org.marey.solver.choices.OpenChoices.Choice;
import org.marey.solver.choices.OpenChoices.Gap;
import org.marey.solver.choices.OpenChoices.Limit;
import org.marey.solver.choices.OpenChoices.Topic;
import org.marey.solver.choices.TimeWindows;
import org.marey.solver.events.Arcs;
import org.marey.solver.events.Events;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Schedule;

/**
 * Writes the MIP of a network from its choices. The first columns are the events, in their order.
 * The lead through a block has a binary for each train, so that {@link Family#ONE_EVENT} can be
 * relaxed as on a corridor.
 */
final class NetworkTranslation {
  private static final int NONE = -1;

  private final OpenChoices choices;
  private final TimeWindows windows;
  private final Events events;
  private final MipBuilder mip = new MipBuilder();

  /** By literal, its column. One without stands for 1 less its opposite. */
  private final int[] columns;

  NetworkTranslation(OpenChoices choices) {
    this.choices = choices;
    windows = choices.windows();
    events = windows.events();
    columns = new int[2 * choices.all().size()];
    Arrays.fill(columns, NONE);
  }

  /** Empty if stopped. */
  Optional<Mip> write(BooleanSupplier stop) {
    double[] costs = new double[events.count()];
    for (int event = 0; event < events.count(); event++) {
      addEvent(event);
      costs[event] = events.weight(event);
    }
    events.links().addAllTo(rows(Family.LINK));
    for (int train = 0; train < events.trains(); train++) {
      events.addDispatch(train, rows(Family.DISPATCH));
    }
    for (int choice = 0; choice < choices.all().size(); choice++) {
      addChoice(choice);
    }
    for (Gap gap : choices.gaps()) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      if (gap.topic() != Topic.CONVERSE) {
        addGap(gap);
      }
    }
    for (Limit limit : choices.limits()) {
      plus(mip.row(family(limit.topic())), 1, limit.literals()).atMost(limit.most());
    }
    return Optional.of(mip.build(costs, -events.network().objectiveAlone()));
  }

  /** The value of each column in a valid schedule. */
  double[] values(Schedule schedule) {
    int[] times = events.times(schedule);
    double[] values = new double[mip.columns()];
    for (int event = 0; event < times.length; event++) {
      values[event] = times[event];
    }
    boolean[] answers = choices.answers(times);
    for (int literal = 0; literal < columns.length; literal++) {
      if (columns[literal] != NONE) {
        values[columns[literal]] = answers[literal / 2] == (literal % 2 == 0) ? 1 : 0;
      }
    }
    return values;
  }

  private void addEvent(int event) {
    boolean arrival = event % 2 == 0;
    mip.column(
        (arrival ? "s" : "c") + place(event),
        Variable.Kind.TIME,
        windows.earliest(event),
        windows.latest(event));
    if (event > events.first(events.trainOf(event))) {
      span(arrival ? Family.MIN_RUN : Family.MIN_DWELL, event - 1, event)
          .atLeast(events.minGap(event - 1));
      span(arrival ? Family.MAX_RUN : Family.MAX_DWELL, event - 1, event)
          .atMost(events.maxGap(event - 1));
    }
    if (!arrival) {
      Call call = events.network().train(events.trainOf(event)).call(events.callOf(event)).limits();
      mip.row(Family.WINDOW).plus(1, event).atMost(call.latestDeparture());
    }
  }

  private void addChoice(int number) {
    Choice choice = choices.all().get(number);
    String one = place(choice.event());
    String other = place(choice.otherEvent());
    String end = "_" + (number + 1);
    String name =
        switch (choice.topic()) {
          case ORDER -> "p" + one + other;
          case STOP -> "h" + one;
          case ARRIVAL -> "a" + one + other;
          case PRESENCE -> "y" + one + other;
          case TRACK -> "k" + one;
          default -> "z" + one + other;
        };
    columns[2 * number] = mip.column(name + end, Variable.Kind.BINARY, 0, 1);
    if (choice.topic() == Topic.ORDER) {
      columns[2 * number + 1] = mip.column("q" + one + other + end, Variable.Kind.BINARY, 0, 1);
      plus(mip.row(Family.ONE_EVENT), 1, 2 * number, 2 * number + 1).exactly(1);
    }
  }

  private void addGap(Gap gap) {
    double bigM = (double) gap.length() + windows.latest(gap.tail()) - windows.earliest(gap.head());
    plus(span(family(gap.topic()), gap.tail(), gap.head()), -bigM, gap.when())
        .atLeast(gap.length() - bigM * gap.when().length);
  }

  private Arcs rows(Family family) {
    return (tail, head, length) -> span(family, tail, head).atLeast(length);
  }

  private MipBuilder.Row span(Family family, int earlier, int later) {
    return earlier == later ? mip.row(family) : mip.row(family).plus(1, later).plus(-1, earlier);
  }

  /** A row names each column once, however often its literals do. */
  private MipBuilder.Row plus(MipBuilder.Row row, double coefficient, int... literals) {
    Map<Integer, Double> terms = new TreeMap<>();
    for (int literal : literals) {
      if (columns[literal] == NONE) {
        row.plus(coefficient, MipBuilder.ALWAYS);
        terms.merge(columns[literal ^ 1], -coefficient, Double::sum);
      } else {
        terms.merge(columns[literal], coefficient, Double::sum);
      }
    }
    terms.values().removeIf(sum -> sum == 0);
    terms.forEach((column, sum) -> row.plus(sum, column));
    return row;
  }

  private static Family family(Topic topic) {
    return switch (topic) {
      case ORDER -> Family.ORDER;
      case ORDER_CHANGE -> Family.ORDER_CHANGE;
      case STOP -> Family.STOP_LOSS;
      case ARRIVAL, PRESENCE -> Family.TRACK_CLEAR;
      case CONVERSE -> Family.SHARING_FOLLOWS;
      case TRACK -> Family.TRACK_CHOICE;
      case CAPACITY -> Family.CAPACITY;
    };
  }

  /** Names count trains and their calls from 1. */
  private String place(int event) {
    return "_" + (events.trainOf(event) + 1) + "_" + (events.callOf(event) + 1);
  }
}
