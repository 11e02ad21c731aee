package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.marey.base.Clock;
import org.marey.base.text.Wording;
import org.marey.model.Line;
import org.marey.model.LinkEnd;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.SeriesException;
import org.marey.model.Service;
import org.marey.model.StoppingPattern;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.TrainLink;
import org.marey.model.TrainName;

/** Makes series of the trains of one pattern that leave at a regular interval. */
final class RegularTrains {
  private static final int FEWEST = 3;
  private static final int LONGEST_INTERVAL = 4 * 3600;

  /** So many series of one pattern may take turns, as with trains at :00 and :20 of each hour. */
  private static final int MOST_INTERLEAVED = 4;

  private record Member(Series series, int number) {}

  private final Map<Service, Member> members = new HashMap<>();

  private RegularTrains() {}

  /** The trains keep their names, windows, limits and links. */
  static void gather(Plan plan, ImportNotes report) {
    RegularTrains regular = new RegularTrains();
    plan.getLines().forEach(regular::gather);
    for (TrainLink link : plan.getLinks()) {
      for (LinkEnd end : List.of(link.getFrom(), link.getTo())) {
        Member member = regular.members.get(end.getService());
        if (member != null) {
          end.setService(member.series);
          end.setNumber(member.number);
        }
      }
    }
    int series = plan.getLines().stream().mapToInt(line -> line.getSeries().size()).sum();
    if (series > 0) {
      report.assume(
          Wording.count(regular.members.size(), "train")
              + " at regular intervals make "
              + series
              + " series, and keep their names.");
    }
  }

  private void gather(Line line) {
    Map<StoppingPattern, TreeMap<Integer, Train>> byPattern = new LinkedHashMap<>();
    for (Train train : line.getTrains()) {
      byPattern
          .computeIfAbsent(train.getPattern(), pattern -> new TreeMap<>())
          .putIfAbsent(departure(train), train);
    }
    UniqueNames names = new UniqueNames();
    for (TreeMap<Integer, Train> open : byPattern.values()) {
      while (!open.isEmpty()) {
        List<Train> chain = chainFrom(open.pollFirstEntry().getValue(), open);
        if (!chain.isEmpty()) {
          chain.forEach(train -> open.remove(departure(train)));
          line.getSeries().add(series(chain, names));
        }
      }
    }
    List<Train> single =
        line.getTrains().stream().filter(train -> !members.containsKey(train)).toList();
    line.getTrains().clear();
    line.getTrains().addAll(single);
  }

  /** Empty where the train starts no series. */
  private static List<Train> chainFrom(Train first, TreeMap<Integer, Train> later) {
    int start = departure(first);
    Integer second = start;
    for (int skipped = 0; skipped < MOST_INTERLEAVED; skipped++) {
      second = later.higherKey(second);
      if (second == null || second - start > LONGEST_INTERVAL) {
        break;
      }
      List<Train> chain = new ArrayList<>(List.of(first));
      for (int time = second; later.containsKey(time); time += second - start) {
        chain.add(later.get(time));
      }
      // Among other trains, three may lie evenly by chance.
      if (chain.size() >= FEWEST + Math.min(1, skipped)) {
        return chain;
      }
    }
    return List.of();
  }

  private Series series(List<Train> chain, UniqueNames names) {
    Series series = MareyFactory.eINSTANCE.createSeries();
    series.setPattern(chain.get(0).getPattern());
    series.setFirst(departure(chain.get(0)));
    series.setLast(departure(chain.get(chain.size() - 1)));
    series.setInterval(departure(chain.get(1)) - series.getFirst());
    series.setName(
        names.unique(series.getPattern().getName() + " " + Clock.formatShort(series.getFirst())));
    for (Train train : chain) {
      TrainName name = MareyFactory.eINSTANCE.createTrainName();
      name.setName(train.getName());
      series.getTrainNames().add(name);
      int number = series.getTrainNames().size();
      members.put(train, new Member(series, number));
      if (train.getCalls().size() > 1 || train.getCalls().get(0).getMaxDwell() != null) {
        SeriesException exception = MareyFactory.eINSTANCE.createSeriesException();
        exception.setNumber(number);
        List<TrainCall> own = new ArrayList<>(train.getCalls());
        // The series gives the first departure.
        if (own.get(0).getMaxDwell() == null) {
          own.remove(0);
        }
        exception.getCalls().addAll(own);
        series.getExceptions().add(exception);
      }
    }
    return series;
  }

  private static int departure(Train train) {
    return train.getCalls().get(0).getEarliestDeparture();
  }
}
