package org.marey.ui.analysis.reply;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.answer.TimeMark;
import org.marey.analysis.answer.TrainKey;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.diagram.overlay.Overlay;
import org.marey.ui.document.DiagramPlace;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;
import org.marey.ui.widgets.Banner;

/** Adds to an answer what only the workbench has: buttons, and marks in the diagram. */
public final class Reply {
  private final Answer answer;
  private final Map<AnswerRow, Banner.Remedy> actions = new HashMap<>();
  private final List<AnswerRow> offers = new ArrayList<>();
  private final Map<AnswerRow, Journey> newPaths = new HashMap<>();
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

  /** Says that a row is about a path that the timetable on show does not have. */
  public Reply newPath(AnswerRow row, Journey journey) {
    newPaths.put(row, journey);
    return this;
  }

  /**
   * Says that the trains of the section "trains" have these other times too, which the diagram
   * shows dashed.
   */
  public Reply withOtherTimes(Schedule times) {
    Map<TrainKey, Journey> journeys =
        Journey.all(List.of(times)).collect(Collectors.toMap(Journey::key, one -> one));
    for (AnswerRow row : rows("trains")) {
      newPath(row, journeys.get(row.trains().get(0)));
    }
    return this;
  }

  /** What to lay over the diagram when the answer comes. */
  public Reply showing(Consumer<Overlay> drawing) {
    overlay = drawing;
    return this;
  }

  /** Lays it over the diagram, and zooms that to the first row that is about any train. */
  public void draw(PlanDocument document) {
    answer.sections().stream()
        .flatMap(section -> section.rows().stream())
        .filter(
            row -> row.mark().isPresent() && (!row.trains().isEmpty() || newPaths.containsKey(row)))
        .findFirst()
        .ifPresent(row -> reveal(document, row));
    overlay.accept(Overlay.of(document));
  }

  /** Makes the row stand out in the diagram, if it has a place there. */
  public void pointOut(PlanDocument document, AnswerRow row) {
    if (row.mark().isPresent() || !row.trains().isEmpty()) {
      highlight(Overlay.of(document), List.of(row));
      reveal(document, row);
    }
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

  /** Zooms the diagram to these trains and the mark, on the mark's line. */
  public static void reveal(PlanDocument document, List<TrainKey> trains, TimeMark mark) {
    reveal(document, trains, Stream.empty(), mark);
  }

  private void reveal(PlanDocument document, AnswerRow row) {
    row.mark()
        .ifPresent(
            mark -> reveal(document, row.trains(), Stream.ofNullable(newPaths.get(row)), mark));
  }

  private static void reveal(
      PlanDocument document, List<TrainKey> trains, Stream<Journey> newPaths, TimeMark mark) {
    List<TrainRef> shown =
        trains.stream()
            .map(Reply::ref)
            .filter(one -> document.shown().find(one).isPresent())
            .toList();
    Stream<Journey> journeys =
        shown.stream()
            .flatMap(train -> document.shown().find(train).stream())
            .map(placed -> new Journey(placed.schedule(), placed.train()));
    IntSummaryStatistics times =
        IntStream.concat(
                IntStream.of(mark.from(), mark.to()),
                Stream.concat(journeys, newPaths)
                    .flatMapToInt(one -> IntStream.of(one.start(), one.start() + one.duration())))
            .summaryStatistics();
    int span = times.getMax() - times.getMin();
    DiagramPlace place =
        new DiagramPlace(
            shown.isEmpty() ? null : shown.get(0),
            mark.station(),
            times.getMin() + span / 2,
            span + span / 4);
    document.plan().getLines().stream()
        .filter(line -> line.getName().equals(mark.line()))
        .findFirst()
        .ifPresent(
            line -> {
              document.showLine(line);
              document.reveal(place);
            });
  }

  /** The train as the workbench knows it. */
  public static TrainRef ref(TrainKey train) {
    return new TrainRef(train.line(), train.train());
  }

  /** Without what the workbench adds. */
  public Answer answer() {
    return answer;
  }

  List<AnswerRow> offers() {
    return offers;
  }

  Banner.Remedy action(AnswerRow row) {
    return actions.get(row);
  }
}
