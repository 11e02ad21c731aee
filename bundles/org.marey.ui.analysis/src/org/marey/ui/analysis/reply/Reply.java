package org.marey.ui.analysis.reply;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.Facts;
import org.marey.ui.diagram.overlay.Overlay;
import org.marey.ui.document.Place;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;
import org.marey.ui.widgets.Banner;

/** An answer with what the workbench adds to it: things to do, and what the diagram shows. */
public final class Reply {
  private final Answer answer;
  private final Map<AnswerRow, Banner.Remedy> deeds = new HashMap<>();
  private final List<AnswerRow> offers = new ArrayList<>();
  private Consumer<Overlay> overlay = unused -> {};

  /** With nothing to do or show yet. */
  public Reply(Answer answer) {
    this.answer = answer;
  }

  /** The rows of one section. */
  public List<AnswerRow> rows(String key) {
    return answer.sections().stream()
        .filter(section -> section.key().equals(key))
        .flatMap(section -> section.rows().stream())
        .toList();
  }

  /** Gives a row a button. */
  public Reply deed(AnswerRow row, String label, Runnable work) {
    deeds.put(row, new Banner.Remedy(label, work));
    return this;
  }

  /** Adds a button with a few words, under the headline. */
  public Reply offer(String words, String label, Runnable work) {
    AnswerRow row = new AnswerRow("", "", words, new Facts());
    offers.add(row);
    return deed(row, label, work);
  }

  /** What to lay over the diagram when the answer comes. */
  public Reply showing(Consumer<Overlay> drawing) {
    overlay = drawing;
    return this;
  }

  /** Lays it over the diagram. */
  public void draw(PlanDocument document) {
    overlay.accept(Overlay.of(document));
  }

  /** Makes the trains and places of these rows stand out. */
  public static void highlight(Overlay overlay, List<AnswerRow> rows) {
    List<TrainRef> trains = new ArrayList<>();
    List<Overlay.Spot> spots = new ArrayList<>();
    for (AnswerRow row : rows) {
      row.line()
          .ifPresent(
              line -> {
                row.trains().forEach(name -> trains.add(new TrainRef(line, name)));
                row.mark()
                    .ifPresent(
                        mark ->
                            spots.add(
                                new Overlay.Spot(
                                    line, mark.station(), mark.from(), mark.to(), mark.label())));
              });
    }
    overlay.highlight(trains, spots);
  }

  /** Scrolls the diagram to the row's place, on its line. */
  public static void reveal(PlanDocument document, AnswerRow row) {
    document.plan().getLines().stream()
        .filter(line -> row.line().equals(Optional.of(line.getName())))
        .findFirst()
        .ifPresent(
            line -> {
              document.showLine(line);
              TrainRef train =
                  row.trains().stream()
                      .map(name -> new TrainRef(line.getName(), name))
                      .filter(one -> document.train(one).isPresent())
                      .findFirst()
                      .orElse(null);
              row.mark()
                  .ifPresent(
                      mark -> document.reveal(new Place(train, mark.station(), mark.from())));
            });
  }

  Answer answer() {
    return answer;
  }

  List<AnswerRow> offers() {
    return offers;
  }

  Banner.Remedy deed(AnswerRow row) {
    return deeds.get(row);
  }
}
