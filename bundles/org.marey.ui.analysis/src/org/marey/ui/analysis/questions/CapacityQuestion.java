package org.marey.ui.analysis.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.eclipse.swt.widgets.Text;
import org.marey.analysis.Period;
import org.marey.analysis.capacity.Capacity;
import org.marey.analysis.capacity.Occupancy;
import org.marey.base.InputException;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.analysis.reply.Reply;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.editor.PlanEditors;
import org.marey.ui.map.MapPage;
import org.marey.ui.map.SectionShading;
import org.marey.ui.typed.TypedValues;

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
    return "Solves again with one more track at each station, each single section doubled, each flyover and a shorter headway, and ranks them by the delay saved. It also gives each line section's occupancy in the period, or else in the busiest hour, and shows it on the map.";
  }

  @Override
  public void build(QuestionForm form) {
    headway = form.text("Headway (s)", "", "a quarter shorter");
    period = form.period("Period", "h:mm");
  }

  @Override
  public Work prepare(PlanDocument document) throws InputException {
    Network network = document.network();
    Schedule whole = ShownTimetable.whole(document);
    List<Schedule> timetable = document.shown().schedules();
    OptionalInt shorter =
        headway.getText().isBlank()
            ? OptionalInt.empty()
            : OptionalInt.of(TypedValues.duration(headway.getText(), 1));
    Capacity.requireShorter(network, shorter);
    Period chosen =
        period.stream().allMatch(end -> end.getText().isBlank())
            ? Occupancy.busiestHour(timetable)
            : ShownTimetable.period(period);
    return inquiry -> {
      inquiry.report("Solving with nothing built", 0);
      Capacity capacity =
          Capacity.of(
              inquiry.solveParts(network, timetable, Capacity.BASE_PARTS),
              shorter,
              whole,
              chosen,
              inquiry);
      return new Reply(capacity.answer())
          .offer(
              "The occupancy, on the map",
              "Show",
              () -> PlanEditors.activeEditor().ifPresent(editor -> editor.showPage(MapPage.ID)))
          .offer("The bar chart, as SVG", "Export…", () -> AnswerPictures.chart(capacity.toSvg()))
          .showing(
              overlay ->
                  SectionShading.of(document).show("Occupancy from " + chosen, shades(capacity)));
    };
  }

  private static List<SectionShading.Shade> shades(Capacity capacity) {
    List<SectionShading.Shade> shades = new ArrayList<>();
    for (Occupancy occupancy : capacity.occupancies()) {
      List<String> stations = occupancy.section().stations();
      String words =
          "Occupied "
              + Math.round(100 * occupancy.share())
              + " % from "
              + stations.get(0)
              + " to "
              + stations.get(stations.size() - 1);
      for (int next = 1; next < stations.size(); next++) {
        shades.add(
            new SectionShading.Shade(
                occupancy.section().line(),
                stations.get(next - 1),
                stations.get(next),
                occupancy.share(),
                words));
      }
    }
    return shades;
  }
}
