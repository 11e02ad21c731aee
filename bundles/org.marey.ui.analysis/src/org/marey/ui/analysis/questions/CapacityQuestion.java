package org.marey.ui.analysis.questions;

import java.util.List;
import java.util.OptionalInt;
import org.eclipse.swt.widgets.Text;
import org.marey.analysis.Period;
import org.marey.analysis.capacity.Capacity;
import org.marey.analysis.capacity.Occupancy;
import org.marey.base.InputException;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.analysis.reply.Reply;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.typed.Typed;

/** Ranks what could be built, and gives the occupancy of the timetable on show. */
final class CapacityQuestion implements Question {
  private Text headway;
  private List<Text> period;

  @Override
  public String id() {
    return "capacity";
  }

  @Override
  public String title() {
    return "What should we build?";
  }

  @Override
  public String hint() {
    return "Solves again with one more track at each station, and with a shorter headway, and ranks them by the delay saved. It also gives each section's occupancy in the period, or else in the busiest hour.";
  }

  @Override
  public void build(Fields form) {
    headway = form.text("Headway (s)", "", "a quarter shorter");
    period = form.period("Period", "h:mm");
  }

  @Override
  public Work prepare(PlanDocument document) throws InputException {
    List<Corridor> corridors = document.corridors();
    List<Schedule> timetable = document.shown().schedules();
    OptionalInt shorter =
        headway.getText().isBlank()
            ? OptionalInt.empty()
            : OptionalInt.of(Typed.duration(headway.getText(), 1));
    Capacity.requireShorter(corridors, shorter);
    Period chosen =
        period.stream().allMatch(end -> end.getText().isBlank())
            ? Occupancy.busiestHour(timetable)
            : OnShow.period(period);
    return inquiry -> {
      inquiry.report("Solving with nothing built", 0);
      Capacity capacity =
          Capacity.of(
              inquiry.solve(corridors, timetable, Capacity.BASE_PARTS),
              shorter,
              timetable,
              chosen,
              inquiry);
      return new Reply(capacity.answer())
          .offer("The bar chart, as SVG", "Export…", () -> Exports.chart(capacity.toSvg()));
    };
  }
}
