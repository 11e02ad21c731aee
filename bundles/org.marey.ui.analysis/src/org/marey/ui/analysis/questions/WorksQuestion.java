package org.marey.ui.analysis.questions;

import java.util.List;
import java.util.OptionalInt;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.marey.analysis.works.Closure;
import org.marey.analysis.works.Works;
import org.marey.analysis.works.WorksOutcome;
import org.marey.base.InputException;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.analysis.reply.Reply;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.typed.Typed;

/** Plans around a closure, and lays the new times over the timetable. */
final class WorksQuestion implements Question {
  private static final List<String> KINDS =
      List.of("All tracks", "One of two tracks", "A station's track");

  private Combo kind;
  private Combo from;
  private Combo to;
  private Text track;
  private List<Text> period;
  private Text knownAt;
  private Button otherTimes;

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
    return "Plans around engineering works with the least delay, and says who waits where. Where two ways lead to the second station, type one between them first, as in Mill..Top.";
  }

  @Override
  public void build(QuestionForm form) {
    kind = form.choice("Close", KINDS, 0);
    from = form.search("From or at");
    to = form.search("To");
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
    if (fresh) {
      to.select(1);
    }
  }

  @Override
  public Work prepare(PlanDocument document) throws InputException {
    Schedule timetable = ShownTimetable.whole(document);
    Closure closure =
        Closure.parse(
            timetable.network(),
            from.getText() + (to.isEnabled() ? ".." + to.getText() : ":" + track.getText()),
            document.isNetwork() ? null : document.line().getName(),
            kind.getSelectionIndex() == Closure.Kind.ONE_TRACK.ordinal());
    Works works =
        Works.of(
            timetable,
            closure,
            ShownTimetable.period(period),
            knownAt.getText().isBlank()
                ? OptionalInt.empty()
                : OptionalInt.of(Typed.time(knownAt.getText())));
    boolean tryOthers = otherTimes.getSelection();
    return inquiry -> reply(document, works.replan(tryOthers, inquiry));
  }

  private void enable() {
    track.setEnabled(kind.getSelectionIndex() == Closure.Kind.STATION_TRACK.ordinal());
    to.setEnabled(!track.getEnabled());
  }

  private static Reply reply(PlanDocument document, WorksOutcome outcome) {
    Reply reply = new Reply(outcome.answer());
    Runnable keep =
        () ->
            document.edit(
                "Keep the Times", () -> document.showTimetable(outcome.addTo(document.plan())));
    return reply
        .offer("The new times, as a timetable of the plan", "Keep", keep)
        .showing(
            overlay -> {
              ShownTimetable.layOver(document, "with the closure", outcome.times());
              reply.rows("trains").stream()
                  .findFirst()
                  .ifPresent(row -> Reply.reveal(document, row));
            });
  }
}
