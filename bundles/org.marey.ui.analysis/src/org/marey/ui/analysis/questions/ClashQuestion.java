package org.marey.ui.analysis.questions;

import java.util.List;
import java.util.stream.Stream;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.clash.Clash;
import org.marey.analysis.clash.Loosening;
import org.marey.analysis.clash.LooseningEdit;
import org.marey.solver.snapshot.Network;
import org.marey.ui.analysis.reply.Reply;
import org.marey.ui.document.PlanDocument;

/** Highlights a clash, and offers each loosening as an edit. */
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
    Network network = document.network();
    return inquiry ->
        Clash.search(network, inquiry)
            .map(clash -> reply(document, clash))
            .orElseGet(
                () ->
                    new Reply(
                        new Answer(
                            "There is a timetable: no limits clash.",
                            true,
                            "Solve the plan to get the best one.",
                            List.of(),
                            new Facts(),
                            true)));
  }

  private static Reply reply(PlanDocument document, Clash clash) {
    Reply reply = new Reply(clash.answer());
    for (int index = 0; index < clash.loosenings().size(); index++) {
      Loosening loosening = clash.loosenings().get(index);
      reply.action(
          reply.rows("changes").get(index),
          "Apply",
          () ->
              document.edit(
                  "Resolve Clash", () -> LooseningEdit.apply(document.plan(), clash, loosening)));
    }
    List<AnswerRow> rows =
        Stream.concat(reply.rows("limits").stream(), reply.rows("trains").stream()).toList();
    return reply.showing(
        overlay -> {
          Reply.highlight(overlay, rows);
          Reply.reveal(
              document,
              rows.stream().flatMap(row -> row.trains().stream()).distinct().toList(),
              rows.stream().flatMap(row -> row.mark().stream()).findFirst().orElseThrow());
        });
  }
}
