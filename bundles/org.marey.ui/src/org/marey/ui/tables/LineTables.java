package org.marey.ui.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.marey.base.Clock;
import org.marey.diagram.traffic.PatternColours;
import org.marey.model.Line;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.PatternCall;
import org.marey.model.Series;
import org.marey.model.SeriesException;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.Trains;
import org.marey.planning.edits.PatternEdits;
import org.marey.planning.edits.SeriesEdits;
import org.marey.planning.edits.StationEdits;
import org.marey.planning.edits.TrainEdits;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.sheet.Column;
import org.marey.ui.sheet.SheetModel;
import org.marey.ui.typed.Features;
import org.marey.ui.typed.Typed;

/** The tables of a line's stations, patterns and series. */
public final class LineTables {
  static final int MORNING = 6 * 3600;

  private final PlanDocument document;

  /** For the document's current line. */
  public LineTables(PlanDocument document) {
    this.document = document;
  }

  /** In order along the line. A plan that is a network by now has more columns. */
  public SheetModel<Station> stations() {
    List<Column<Station>> columns =
        new ArrayList<>(
            List.of(
                Column.<Station>of("Name", 20, Literals.STATION__NAME).alias("station"),
                Column.of("km", 8, Literals.STATION__KM),
                Column.<Station>of("Tracks", 8, Literals.STATION__TRACKS)
                    .explained("Per direction. With two or more, trains can overtake here"),
                Column.<Station>of("Headway", 11, Literals.STATION__HEADWAY)
                    .explained("The least time between two arrivals, and between two departures")));
    if (document.isNetwork()) {
      columns.addAll(
          List.of(
              Column.<Station>of("Shared", 8, Literals.STATION__SHARED_TRACKS)
                  .alias("shared tracks")
                  .explained("Tracks that trains of either direction may use"),
              Column.<Station>of("Section", 9, Literals.STATION__SECTION)
                  .explained("From the station before to this one"),
              Column.<Station>of("Block", 7, Literals.STATION__BLOCK)
                  .explained("That section holds one train at a time"),
              Column.<Station>of("Clearance", 11, Literals.STATION__CLEARANCE)
                  .explained("From an arrival here until the section is free. Empty: the headway"),
              Column.<Station>of("Junction", 10, Literals.STATION__JUNCTION)
                  .explained("One place with the junctions of this name on other lines")));
    }
    columns.add(Column.<Station>of("Latitude", 11, Literals.STATION__LATITUDE).alias("lat"));
    columns.add(Column.<Station>of("Longitude", 11, Literals.STATION__LONGITUDE).alias("lon"));
    return new SheetModel<>(
        columns,
        () -> document.line().getStations(),
        () -> StationEdits.insert(document.line(), document.line().getStations().size()),
        station -> station);
  }

  SheetModel<StoppingPattern> patterns() {
    return new SheetModel<>(
        List.of(
            Column.<StoppingPattern>of("Name", 18, Literals.STOPPING_PATTERN__NAME)
                .alias("pattern")
                .withSwatch(this::colour),
            Column.<StoppingPattern>of("Type", 9, Literals.STOPPING_PATTERN__TYPE)
                .explained("The kind of train, such as local or express"),
            end("From", true),
            end("To", false)),
        () -> document.line().getPatterns(),
        () -> PatternEdits.add(document.line(), "Pattern 1", PatternEdits.USUAL_SPEED),
        pattern -> pattern);
  }

  /** The pattern may be null. */
  SheetModel<PatternCall> calls(Supplier<StoppingPattern> pattern) {
    return new SheetModel<>(
        List.of(
            new Column<>("Station", 14, call -> call.getStation().getName()),
            new Column<PatternCall>("Stops", 7, call -> call.getMaxDwell() > 0 ? "yes" : "no")
                .offering(call -> Typed.YES_OR_NO)
                .setBy((call, text) -> PatternEdits.setStops(call, Typed.yes(text))),
            run("Min run", Literals.PATTERN_CALL__MIN_RUN),
            run("Max run", Literals.PATTERN_CALL__MAX_RUN),
            Column.<PatternCall>of("Min dwell", 11, Literals.PATTERN_CALL__MIN_DWELL)
                .faintIf(call -> call.getMaxDwell() == 0),
            Column.<PatternCall>of("Max dwell", 11, Literals.PATTERN_CALL__MAX_DWELL)
                .faintIf(call -> call.getMaxDwell() == 0)
                .explained("The longest that it may wait here, such as to be overtaken")),
        () -> pattern.get() == null ? List.of() : pattern.get().getCalls());
  }

  SheetModel<Series> series() {
    return new SheetModel<>(
        List.of(
            Column.<Series>of("Name", 14, Literals.SERVICE__NAME).alias("series"),
            Column.<Series>of("Pattern", 17, Literals.SERVICE__PATTERN)
                .withSwatch(series -> colour(series.getPattern())),
            Column.of("First", 8, Literals.SERIES__FIRST),
            Column.of("Last", 8, Literals.SERIES__LAST),
            Column.<Series>of("Every", 9, Literals.SERIES__INTERVAL)
                .explained("A bare number counts in minutes"),
            Column.<Series>of("Weight", 8, Literals.SERVICE__WEIGHT)
                .explained("What a second of its trains' delay counts"),
            new Column<>("Trains", 7, series -> "" + running(series))),
        () -> document.line().getSeries(),
        () -> SeriesEdits.add(somePattern(document.line()), MORNING, MORNING + 3 * 3600, 1800),
        series -> series);
  }

  /** The trains of a series, cancelled ones too. The series may be null. */
  SheetModel<TrainRow> members(Supplier<Series> series) {
    Column<TrainRow> earliest =
        new TrainTables(document)
            .atStart(
                "Earliest",
                Literals.TRAIN_CALL__EARLIEST_DEPARTURE,
                PlannedCall::earliestDeparture);
    return new SheetModel<>(
        List.of(
            new Column<>("Train", 16, TrainRow::name).faintIf(row -> !runs(row)),
            new Column<TrainRow>("Runs", 7, row -> runs(row) ? "yes" : "no")
                .offering(row -> Typed.YES_OR_NO)
                .setBy((row, text) -> setRuns(row, Typed.yes(text))),
            new Column<TrainRow>(
                    "Earliest",
                    9,
                    row ->
                        runs(row)
                            ? earliest.text(row)
                            : Clock.formatShort(
                                Trains.departure((Series) row.service(), row.number())))
                .onlyIf(row -> runs(row) && earliest.isEditable(row))
                .setBy(earliest::set),
            new Column<>("Differs", 8, row -> exception(row) == null ? "" : "yes")),
        () ->
            series.get() == null
                ? List.of()
                : IntStream.rangeClosed(1, Trains.size(series.get()))
                    .mapToObj(number -> new TrainRow(series.get(), number))
                    .toList());
  }

  /** As the diagram draws it, 0xRRGGBB. */
  int colour(StoppingPattern pattern) {
    return new PatternColours((Line) pattern.eContainer()).of(pattern).colour().rgb();
  }

  /** For a new train or series: the first pattern that nothing uses, else the first. */
  static StoppingPattern somePattern(Line line) {
    if (line.getPatterns().isEmpty()) {
      PatternEdits.add(line, "Local", PatternEdits.USUAL_SPEED);
    }
    return line.getPatterns().stream()
        .filter(pattern -> PatternEdits.services(pattern).isEmpty())
        .findFirst()
        .orElse(line.getPatterns().get(0));
  }

  private Column<StoppingPattern> end(String title, boolean start) {
    return new Column<StoppingPattern>(title, 13, pattern -> end(pattern, start).getName())
        .offering(pattern -> document.line().getStations().stream().map(Station::getName).toList())
        .setBy(
            (pattern, name) -> {
              Station chosen =
                  Typed.choice(name, "station", document.line().getStations(), Station::getName);
              // Choosing the far end turns the pattern round.
              Station other = end(pattern, chosen == end(pattern, !start) ? start : !start);
              if (chosen != end(pattern, start)) {
                PatternEdits.setRoute(pattern, start ? chosen : other, start ? other : chosen);
              }
            });
  }

  private static Station end(StoppingPattern pattern, boolean start) {
    return pattern.getCalls().get(start ? 0 : pattern.getCalls().size() - 1).getStation();
  }

  private static Column<PatternCall> run(String title, EAttribute feature) {
    return new Column<PatternCall>(
            title, 11, call -> isFirst(call) ? "" : Features.text(call, feature))
        .onlyIf(call -> !isFirst(call))
        .setBy((call, text) -> Features.set(call, feature, text))
        .explained("From the station before. Write 150, 150 s or 2 min 30 s");
  }

  private static boolean isFirst(PatternCall call) {
    return ((StoppingPattern) call.eContainer()).getCalls().get(0) == call;
  }

  private static long running(Series series) {
    return Trains.size(series)
        - series.getExceptions().stream()
            .filter(one -> one.isCancelled() && one.getNumber() <= Trains.size(series))
            .count();
  }

  private static SeriesException exception(TrainRow row) {
    return ((Series) row.service())
        .getExceptions().stream()
            .filter(exception -> exception.getNumber() == row.number())
            .findFirst()
            .orElse(null);
  }

  private static boolean runs(TrainRow row) {
    return exception(row) == null || !exception(row).isCancelled();
  }

  private static void setRuns(TrainRow row, boolean runs) {
    if (runs && !runs(row)) {
      exception(row).setCancelled(false);
      TrainEdits.tidy(row.now());
    } else if (!runs && runs(row)) {
      TrainEdits.delete(row.now());
    }
  }
}
