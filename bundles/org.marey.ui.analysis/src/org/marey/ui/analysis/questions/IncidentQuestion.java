package org.marey.ui.analysis.questions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.marey.analysis.Journey;
import org.marey.analysis.disruption.DelayPropagation;
import org.marey.analysis.disruption.Incident;
import org.marey.analysis.disruption.IncidentOutcome;
import org.marey.base.InputException;
import org.marey.ui.analysis.reply.Reply;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.typed.TypedValues;
import org.marey.ui.widgets.DropDowns;

/** Lays the times after one train's delay over the timetable. */
final class IncidentQuestion implements Question {
  private Combo train;
  private Combo station;
  private Text minutes;
  private Text hold;
  private List<Journey> journeys = List.of();

  @Override
  public String id() {
    return "incident";
  }

  @Override
  public String title() {
    return "What if a train is late?";
  }

  @Override
  public String hint() {
    return "Passes the delay on to other trains with all orders kept, and shows what solving again from that moment would save.";
  }

  @Override
  public void build(QuestionForm form) {
    train = form.search("Train");
    station = form.choice("Leaves", List.of(), -1);
    minutes = form.text("Minutes late", "10", "");
    hold = form.text("Hold connections (s)", Integer.toString(DelayPropagation.USUAL_HOLD), "");
    train.addListener(SWT.Modify, event -> fillStations());
  }

  @Override
  public void follow(PlanDocument document) {
    journeys = ShownTimetable.journeys(document).toList();
    QuestionForm.fill(train, ShownTimetable.trainNames(document));
    fillStations();
  }

  @Override
  public void suggest(Journey journey) {
    train.setText(journey.name());
  }

  @Override
  public Work prepare(PlanDocument document) throws InputException {
    Journey journey = ShownTimetable.train(document, train.getText());
    Incident incident =
        new Incident(
            journey,
            Math.min(Math.max(0, station.getSelectionIndex()), journey.train().lastCall()),
            TypedValues.duration(minutes.getText(), 60),
            TypedValues.duration(hold.getText(), 1));
    return inquiry -> reply(document, incident, IncidentOutcome.of(incident, inquiry));
  }

  private void fillStations() {
    journeys.stream()
        .filter(journey -> journey.name().equalsIgnoreCase(train.getText().strip()))
        .findFirst()
        .ifPresent(
            journey -> {
              if (!Arrays.asList(station.getItems()).equals(journey.stations())) {
                DropDowns.refill(station, journey.stations().toArray(String[]::new));
                station.select(0);
              }
            });
  }

  private static Reply reply(PlanDocument document, Incident incident, IncidentOutcome outcome) {
    Reply reply = new Reply(outcome.answer()).withOtherTimes(outcome.kept());
    Runnable kept = () -> ShownTimetable.layOver(document, "late, orders kept", outcome.kept());
    if (outcome.solved().delay() < outcome.kept().delay()) {
      reply
          .offer("The times with all orders kept", "Show", kept)
          .offer(
              "The times when solved again",
              "Show",
              () -> ShownTimetable.layOver(document, "late, solved again", outcome.solved()));
    }
    Journey late = incident.journey();
    return reply.showing(
        overlay -> {
          kept.run();
          Reply.reveal(
              document,
              Stream.concat(
                      Stream.of(late.key()),
                      reply.rows("trains").stream().limit(1).flatMap(row -> row.trains().stream()))
                  .toList(),
              late.mark(incident.call(), incident.moment(), incident.moment(), ""));
        });
  }
}
