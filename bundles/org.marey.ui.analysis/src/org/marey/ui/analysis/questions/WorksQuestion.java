package org.marey.ui.analysis.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.marey.analysis.Journey;
import org.marey.analysis.works.Closure;
import org.marey.analysis.works.Works;
import org.marey.analysis.works.WorksOutcome;
import org.marey.base.InputException;
import org.marey.model.Line;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.analysis.reply.Reply;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.typed.TypedValues;

/** Plans around a closure, and lays the new times over the timetable. */
final class WorksQuestion implements Question {
  private static final List<String> KINDS =
      List.of("All tracks", "One of two tracks", "A station's track");

  private Combo kind;
  private Combo from;
  private Combo to;
  private Combo via;
  private Text track;
  private List<Text> period;
  private Text knownAt;
  private Button otherTimes;
  private List<String> lines = List.of();

  /** What a selected train has last put into the fields. Once the user types over it, it stays. */
  private List<String> suggested = List.of();

  @Override
  public String id() {
    return "works";
  }

  @Override
  public String title() {
    return "What if a line is closed?";
  }

  @Override
  public String hint() {
    return "Plans around engineering works with the least delay, and says who waits where. Where two ways lead to the second station, choose one under Via.";
  }

  @Override
  public void build(QuestionForm form) {
    kind = form.choice("Close", KINDS, 0);
    from = form.search("From or at");
    to = form.search("To");
    via = form.choice("Via", List.of(), -1);
    track = form.text("Track", "1", "");
    period = form.period("Closed", "h:mm");
    knownAt = form.text("Known at", "", "the start of the day");
    otherTimes = form.check("Find the time that hurts least", false);
    kind.addListener(SWT.Selection, event -> enable());
    enable();
  }

  @Override
  public void follow(PlanDocument document) {
    List<String> stations = ShownTimetable.stationNames(document);
    boolean fresh = to.getText().isEmpty();
    QuestionForm.fill(from, stations);
    QuestionForm.fill(to, stations);
    lines = document.plan().getLines().stream().map(Line::getName).toList();
    List<String> ways = new ArrayList<>(List.of("The only way"));
    lines.forEach(line -> ways.add("Line " + line));
    ways.addAll(stations);
    QuestionForm.fill(via, ways);
    if (fresh) {
      to.select(1);
      suggested = typed();
    }
  }

  /** The train's first section, for the hour in which it leaves. */
  @Override
  public void suggest(Journey journey) {
    if (typed().equals(suggested)) {
      from.setText(journey.station(0));
      to.setText(journey.station(1));
      QuestionForm.fillWithHour(period, journey.start());
      suggested = typed();
    }
  }

  @Override
  public Work prepare(PlanDocument document) throws InputException {
    Schedule timetable = ShownTimetable.whole(document);
    int way = via.getSelectionIndex() - 1;
    String between = way >= lines.size() ? ".." + via.getText() : "";
    String ownLine = document.isNetwork() ? null : document.line().getName();
    Closure closure =
        Closure.parse(
            timetable.network(),
            from.getText()
                + (to.isEnabled() ? between + ".." + to.getText() : ":" + track.getText()),
            way >= 0 && way < lines.size() ? lines.get(way) : ownLine,
            kind.getSelectionIndex() == Closure.Kind.ONE_TRACK.ordinal());
    Works works =
        Works.of(
            timetable,
            closure,
            ShownTimetable.period(period),
            knownAt.getText().isBlank()
                ? OptionalInt.empty()
                : OptionalInt.of(TypedValues.time(knownAt.getText())));
    boolean tryOthers = otherTimes.getSelection();
    return inquiry -> reply(document, works.replan(tryOthers, inquiry));
  }

  private List<String> typed() {
    return List.of(from.getText(), to.getText(), period.get(0).getText(), period.get(1).getText());
  }

  private void enable() {
    track.setEnabled(kind.getSelectionIndex() == Closure.Kind.STATION_TRACK.ordinal());
    to.setEnabled(!track.getEnabled());
  }

  private static Reply reply(PlanDocument document, WorksOutcome outcome) {
    Reply reply = new Reply(outcome.answer()).withOtherTimes(outcome.times());
    Runnable keep =
        () ->
            document.edit(
                "Keep the Times", () -> document.showTimetable(outcome.addTo(document.plan())));
    return reply
        .offer("The new times, as a timetable of the plan", "Keep", keep)
        .showing(overlay -> ShownTimetable.layOver(document, "with the closure", outcome.times()));
  }
}
