package org.marey.ui.analysis.questions;

import java.util.List;
import java.util.stream.Stream;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.clash.Clash;
import org.marey.analysis.clash.Cure;
import org.marey.analysis.clash.Limit;
import org.marey.model.Dispatch;
import org.marey.model.Station;
import org.marey.model.TrainCall;
import org.marey.model.trains.PlannedTrain;
import org.marey.planning.edits.TrainEdits;
import org.marey.solver.snapshot.Corridor;
import org.marey.ui.analysis.reply.Reply;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;

/** Highlights a clash, and offers each cure as an edit. */
final class ClashQuestion implements Question {
  @Override
  public String id() {
    return "clash";
  }

  @Override
  public String title() {
    return "Why is there no timetable?";
  }

  @Override
  public String hint() {
    return "Finds trains and limits that clash, and the smallest change that resolves it.";
  }

  @Override
  public boolean needsTimetable() {
    return false;
  }

  @Override
  public Work prepare(PlanDocument document) {
    List<Corridor> corridors = document.corridors();
    return inquiry ->
        Clash.search(corridors, inquiry)
            .map(clash -> reply(document, clash))
            .orElseGet(
                () ->
                    new Reply(
                        new Answer(
                            "There is a timetable: no limits clash.",
                            true,
                            "Solve the plan to get the best one.",
                            List.of(),
                            new Facts())));
  }

  private static Reply reply(PlanDocument document, Clash clash) {
    Reply reply = new Reply(clash.answer());
    for (int index = 0; index < clash.cures().size(); index++) {
      Cure cure = clash.cures().get(index);
      reply.deed(
          reply.rows("changes").get(index),
          "Apply",
          () -> document.edit("Resolve Clash", () -> apply(document, clash.corridor(), cure)));
    }
    List<AnswerRow> rows =
        Stream.concat(reply.rows("limits").stream(), reply.rows("trains").stream()).toList();
    return reply.showing(
        overlay -> {
          Reply.highlight(overlay, rows);
          Reply.reveal(document, rows.get(0));
        });
  }

  private static void apply(PlanDocument document, Corridor corridor, Cure cure) {
    Limit limit = cure.limit();
    if (limit.kind() == Limit.Kind.DISPATCH) {
      document.plan().setDispatch(Dispatch.FREE);
      return;
    }
    PlannedTrain train = document.train(TrainRef.of(corridor, limit.train())).orElseThrow();
    Station station =
        train.calls().get(limit.station() - corridor.train(limit.train()).firstStation()).station();
    TrainCall call = TrainEdits.ownCall(train, station);
    int value = limit.loosenedValue(corridor, cure.seconds());
    switch (limit.kind()) {
      case MAX_DWELL -> call.setMaxDwell(value);
      case MAX_RUN -> call.setMaxRun(value);
      case LATEST_DEPARTURE -> pinToWindow(call).setLatestDeparture(value);
      default -> pinToWindow(call).setEarliestDeparture(value);
    }
  }

  /** So that one end can move while the other stays. */
  private static TrainCall pinToWindow(TrainCall call) {
    if (call.getPinnedDeparture() != null) {
      call.setEarliestDeparture(call.getPinnedDeparture());
      call.setLatestDeparture(call.getPinnedDeparture());
      call.setPinnedDeparture(null);
    }
    return call;
  }
}
