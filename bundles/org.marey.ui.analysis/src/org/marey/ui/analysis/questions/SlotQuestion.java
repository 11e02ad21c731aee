package org.marey.ui.analysis.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.slots.ExtraRun;
import org.marey.analysis.slots.ExtraTrain;
import org.marey.analysis.slots.Slot;
import org.marey.analysis.slots.SlotRequest;
import org.marey.analysis.slots.Slots;
import org.marey.base.InputException;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.analysis.reply.Reply;
import org.marey.ui.diagram.overlay.Overlay;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.typed.TypedValues;

/** Offers the slots for one more train as ghost paths. */
final class SlotQuestion implements Question {

  private static final String AS_TRAIN = "As that train";

  private Combo like;
  private List<Text> window;
  private Combo from;
  private Combo via;
  private Combo to;
  private Text most;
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
  public void build(QuestionForm form) {
    like = form.search("Like train");
    window = form.period("Leaving", "");
    moveOthers = form.check("Other trains may move", false);
    from = form.choice("From", List.of(), -1);
    via = form.choice("Via", List.of(), -1);
    to = form.choice("To", List.of(), -1);
    most = form.text("Slots", Integer.toString(SlotRequest.DEFAULT_MOST), "");
  }

  @Override
  public void follow(PlanDocument document) {
    List<String> stations = new ArrayList<>(ShownTimetable.stationNames(document));
    stations.add(0, AS_TRAIN);
    QuestionForm.fill(from, stations);
    QuestionForm.fill(to, stations);
    stations.set(0, "The usual way");
    QuestionForm.fill(via, stations);
    String before = like.getText();
    QuestionForm.fill(like, ShownTimetable.trainNames(document));
    if (!like.getText().equals(before)) {
      ShownTimetable.journeys(document)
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
      QuestionForm.fillWithHour(window, journey.start());
      suggested = window.stream().map(Text::getText).toList();
    }
  }

  @Override
  public Work prepare(PlanDocument document) throws InputException {
    Journey model = ShownTimetable.train(document, like.getText());
    Schedule timetable = ShownTimetable.whole(document);
    NetworkTrain own = Journey.find(List.of(timetable), model.train().line(), model.name()).train();
    String name = ExtraTrain.freeName(document.plan());
    List<String> names = new ArrayList<>();
    names.add(from.getSelectionIndex() > 0 ? from.getText() : model.station(0));
    if (via.getSelectionIndex() > 0) {
      names.add(via.getText());
    }
    names.add(to.getSelectionIndex() > 0 ? to.getText() : model.station(own.lastCall()));
    SlotRequest request =
        new SlotRequest(
            timetable,
            model.key(),
            Stream.of(from, via, to).anyMatch(place -> place.getSelectionIndex() > 0)
                ? ExtraRun.between(timetable.network(), own, name, names)
                : ExtraRun.like(own, name),
            ShownTimetable.period(window),
            moveOthers.getSelection(),
            SlotRequest.DEFAULT_STEP,
            Math.max(1, TypedValues.whole(most.getText())));
    return inquiry -> reply(document, Slots.find(request, inquiry));
  }

  private static Reply reply(PlanDocument document, Slots found) {
    Reply reply = new Reply(found.answer());
    List<Overlay.Ghost> ghosts = new ArrayList<>();
    for (Slot slot : found.slots()) {
      AnswerRow row = reply.rows("slots").get(ghosts.size());
      Runnable take =
          () ->
              document.edit(
                  "Insert Train",
                  () -> {
                    document.showTimetable(ExtraTrain.take(document.plan(), found.request(), slot));
                    document.select(List.of(Reply.ref(slot.journey().key())), document);
                  });
      reply.action(row, "Take", take).newPath(row, slot.journey());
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
        });
  }
}
