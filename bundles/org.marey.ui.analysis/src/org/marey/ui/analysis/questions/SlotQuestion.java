package org.marey.ui.analysis.questions;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.slots.ExtraTrain;
import org.marey.analysis.slots.Slot;
import org.marey.analysis.slots.SlotRequest;
import org.marey.analysis.slots.Slots;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.analysis.reply.Reply;
import org.marey.ui.diagram.overlay.Overlay;
import org.marey.ui.document.Place;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;

/** Offers the slots for one more train as ghost paths. */
final class SlotQuestion implements Question {
  private static final int HOUR = 3600;

  private Combo like;
  private List<Text> window;
  private Button moveOthers;
  private List<String> suggested = List.of("", "");

  @Override
  public String id() {
    return "insert";
  }

  @Override
  public String title() {
    return "Where does one more train fit?";
  }

  @Override
  public String hint() {
    return "Finds the best slots for a train with the stops and speed of another. They appear dashed in the diagram, and a click takes one.";
  }

  @Override
  public void build(Fields form) {
    like = form.search("Like train");
    window = form.period("Leaving", "");
    moveOthers = form.check("Other trains may move", false);
  }

  @Override
  public void follow(PlanDocument document) {
    String before = like.getText();
    Fields.fill(like, OnShow.trainNames(document));
    if (!like.getText().equals(before)) {
      Journey.all(document.shown().schedules(document.line()))
          .filter(journey -> journey.name().equals(like.getText()))
          .findFirst()
          .ifPresent(this::suggest);
    }
  }

  @Override
  public void suggest(Journey journey) {
    like.setText(journey.name());
    // Times that the user has typed stay.
    if (window.stream().map(Text::getText).toList().equals(suggested)) {
      int hour = Math.max(0, journey.start()) / HOUR * HOUR;
      suggested = List.of(Clock.formatShort(hour), Clock.formatShort(hour + HOUR));
      window.get(0).setText(suggested.get(0));
      window.get(1).setText(suggested.get(1));
    }
  }

  @Override
  public Work prepare(PlanDocument document) throws InputException {
    List<Schedule> timetable = document.shown().schedules();
    SlotRequest request =
        new SlotRequest(
            OnShow.train(document, like.getText()),
            ExtraTrain.freeName(document.plan()),
            OnShow.period(window),
            moveOthers.getSelection(),
            SlotRequest.DEFAULT_STEP,
            SlotRequest.DEFAULT_MOST);
    return inquiry -> reply(document, timetable, Slots.find(request, inquiry));
  }

  private static Place midway(Journey journey) {
    int station = (journey.train().firstStation() + journey.train().lastStation()) / 2;
    return new Place(
        null,
        journey.corridor().station(station).name(),
        journey.schedule().departure(journey.index(), station));
  }

  private static Reply reply(PlanDocument document, List<Schedule> timetable, Slots found) {
    Reply reply = new Reply(found.answer());
    List<Overlay.Ghost> ghosts = new ArrayList<>();
    for (Slot slot : found.slots()) {
      AnswerRow row = reply.rows("slots").get(ghosts.size());
      Runnable take =
          () ->
              document.edit(
                  "Insert Train",
                  () -> {
                    document.showTimetable(
                        ExtraTrain.take(document.plan(), timetable, found.request(), slot));
                    document.select(
                        List.of(TrainRef.of(slot.schedule().corridor(), slot.journey().index())),
                        document);
                  });
      reply.deed(row, "Take", take);
      ghosts.add(
          new Overlay.Ghost(
              slot.schedule(),
              slot.journey().index(),
              row.subject() + ", " + row.detail() + ". Added delay: " + row.figure(),
              take));
    }
    return reply.showing(
        overlay -> {
          Reply.highlight(overlay, reply.rows("blockers"));
          overlay.offer(ghosts);
          reply.rows("blockers").stream().findFirst().ifPresent(row -> Reply.reveal(document, row));
          found.slots().stream()
              .findFirst()
              .ifPresent(best -> document.reveal(midway(best.journey())));
        });
  }
}
