package org.marey.analysis.works;

import java.util.List;
import org.marey.analysis.Period;
import org.marey.solver.snapshot.Schedule;

/** Keeps all trains out of some sections during a period. */
record ClosedSections(List<Passage> occupations, Period period) implements ClosureRule<Passage> {
  static ClosedSections of(Works works, Period period) {
    return new ClosedSections(
        Passage.over(works.timetable().network(), works.closure().sections()).stream()
            .filter(one -> one.begins(works.timetable()) >= works.knownAt())
            .toList(),
        period);
  }

  @Override
  public List<Passage> inTheWay(Schedule times) {
    return occupations.stream().filter(one -> one.fallsInto(period, times)).toList();
  }
}
