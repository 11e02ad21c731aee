package org.marey.ui.analysis.reply;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.answer.TimeMark;
import org.marey.analysis.answer.TrainKey;
import org.marey.ui.diagram.overlay.Overlay;
import org.marey.ui.document.Place;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.Shown;
import org.marey.ui.document.TrainRef;
import org.marey.ui.widgets.Banner;

/** Adds to an answer what only the workbench has: buttons, and marks in the diagram. */
public final class Reply {
  private final Answer answer;
  private final Map<AnswerRow, Banner.Remedy> actions = new HashMap<>();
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
  public Reply action(AnswerRow row, String label, Runnable work) {
    actions.put(row, new Banner.Remedy(label, work));
    return this;
  }

  /** Adds a button with a few words, under the headline. */
  public Reply offer(String words, String label, Runnable work) {
    AnswerRow row = new AnswerRow("", "", words, new Facts());
    offers.add(row);
    return action(row, label, work);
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
    List<Overlay.MarkedTime> spots = new ArrayList<>();
    for (AnswerRow row : rows) {
      row.trains().forEach(key -> trains.add(ref(key)));
      row.mark()
          .ifPresent(
              mark ->
                  spots.add(
                      new Overlay.MarkedTime(
                          mark.line(), mark.station(), mark.from(), mark.to(), mark.label())));
    }
    overlay.highlight(trains, spots);
  }

  /** Scrolls the diagram to the row's place, on its line. */
  public static void reveal(PlanDocument document, AnswerRow row) {
    row.mark().ifPresent(mark -> reveal(document, row.trains(), mark));
  }

  /** Zooms the diagram to a place of these trains, on its line. */
  public static void reveal(PlanDocument document, List<TrainKey> trains, TimeMark mark) {
    document.plan().getLines().stream()
        .filter(line -> line.getName().equals(mark.line()))
        .findFirst()
        .ifPresent(
            line -> {
              document.showLine(line);
              TrainRef train =
                  trains.stream()
                      .map(Reply::ref)
                      .filter(one -> document.train(one).isPresent())
                      .findFirst()
                      .orElse(null);
              document.reveal(
                  new Place(train, mark.station(), mark.from(), span(document, trains, mark)));
            });
  }

  /** Wide enough, around the mark's start, for the mark and the trains; null without trains. */
  private static Integer span(PlanDocument document, List<TrainKey> trains, TimeMark mark) {
    int reach = mark.to() - mark.from();
    for (TrainKey train : trains) {
      for (Shown.Placed placed : document.shown().find(ref(train)).stream().toList()) {
        Journey journey = new Journey(placed.schedule(), placed.train());
        reach =
            Math.max(
                reach,
                Math.max(
                    mark.from() - journey.start(),
                    journey.start() + journey.duration() - mark.from()));
      }
    }
    return trains.isEmpty() ? null : 2 * reach + reach / 5;
  }

  /** The train as the workbench knows it. */
  public static TrainRef ref(TrainKey train) {
    return new TrainRef(train.line(), train.train());
  }

  Answer answer() {
    return answer;
  }

  List<AnswerRow> offers() {
    return offers;
  }

  Banner.Remedy action(AnswerRow row) {
    return actions.get(row);
  }
}
