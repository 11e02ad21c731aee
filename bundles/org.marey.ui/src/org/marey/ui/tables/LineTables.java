package org.marey.ui.tables;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.marey.base.Clock;
import org.marey.diagram.traffic.PatternColours;
import org.marey.model.Crossing;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.PatternCall;
import org.marey.model.Series;
import org.marey.model.SeriesException;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.topology.Topology;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.Trains;
import org.marey.planning.edits.JunctionEdits;
import org.marey.planning.edits.PatternEdits;
import org.marey.planning.edits.SeriesEdits;
import org.marey.planning.edits.StationEdits;
import org.marey.planning.edits.TrainEdits;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.sheet.Column;
import org.marey.ui.sheet.SheetModel;
import org.marey.ui.typed.FeatureText;
import org.marey.ui.typed.TypedValues;

/** Defines the tables of a line's stations, patterns and series. */
public final class LineTables {
  static final int MORNING = 6 * 3600;
  static final String TRACKS_HINT =
      "The tracks that it may use here, such as 1 3. Shared tracks are numbered last. Empty: any";
  static final String WEIGHT_HINT = "So many times the lateness of this departure count too";
  static final String LOSS_HINT = "A stop here takes at least this long; passing takes no time";

  private final PlanDocument document;

  /** For the document's current line. */
  public LineTables(PlanDocument document) {
    this.document = document;
  }

  /** In order along the line. */
  public SheetModel<Station> stations() {
    return new SheetModel<>(
        List.of(
            Column.<Station>of("Name", 14, Literals.STATION__NAME).alias("station"),
            Column.of("km", 7, Literals.STATION__KM),
            Column.<Station>of("Tracks", 6, Literals.STATION__TRACKS)
                .explained("Per direction. With two or more, trains can overtake here"),
            Column.<Station>of("Headway", 10, Literals.STATION__HEADWAY)
                .explained("The least time between two arrivals, and between two departures"),
            Column.<Station>of("Shared", 6, Literals.STATION__SHARED_TRACKS)
                .alias("shared tracks")
                .explained("Tracks that trains of either direction may use"),
            section("Section", Literals.STATION__SECTION)
                .explained("From the station before to this one"),
            section("Block", Literals.STATION__BLOCK)
                .explained("That section holds one train at a time"),
            Column.<Station>of("Clearance", 10, Literals.STATION__CLEARANCE)
                .explained("From an arrival here until the section is free. Empty: the headway"),
            Column.<Station>of("Junction", 9, Literals.STATION__JUNCTION)
                .faintIf(station -> station.getJunction() == Junction.NO)
                .explained(
                    "One place with the junctions of this name on other lines. Reversed: this line's forward is their backward"),
            Column.<Station>of("Latitude", 9, Literals.STATION__LATITUDE).alias("lat"),
            Column.<Station>of("Longitude", 9, Literals.STATION__LONGITUDE).alias("lon")),
        () -> document.line().getStations(),
        () -> StationEdits.insert(document.line(), document.line().getStations().size()),
        station -> station);
  }

  /** The flat crossings of a station, which may be null. */
  SheetModel<Crossing> crossings(Supplier<Station> station) {
    return new SheetModel<>(
        List.of(
            Column.<Crossing>of("Move", 10, Literals.CROSSING__MOVE),
            neighbour("From or to", Literals.CROSSING__NEIGHBOUR).alias("neighbour"),
            Column.<Crossing>of("Other move", 10, Literals.CROSSING__OTHER_MOVE),
            neighbour("Other from or to", Literals.CROSSING__OTHER_NEIGHBOUR)
                .alias("other neighbour"),
            Column.<Crossing>of("Gap", 10, Literals.CROSSING__GAP)
                .explained("The least time between two trains that make the two moves")),
        () -> station.get() == null ? List.of() : JunctionEdits.crossings(station.get()));
  }

  SheetModel<StoppingPattern> patterns() {
    return new SheetModel<>(
        List.of(
            Column.<StoppingPattern>of("Name", 10, Literals.STOPPING_PATTERN__NAME)
                .alias("pattern")
                .withSwatch(this::colour),
            Column.<StoppingPattern>of("Type", 6, Literals.STOPPING_PATTERN__TYPE)
                .ofNames()
                .explained("The kind of train, such as local or express"),
            RouteColumns.end(document, "From", true),
            RouteColumns.end(document, "To", false),
            RouteColumns.via(document)),
        () -> document.line().getPatterns(),
        () -> PatternEdits.add(document.line(), "Pattern 1", PatternEdits.USUAL_SPEED),
        pattern -> pattern);
  }

  /** The pattern may be null. */
  SheetModel<PatternCall> calls(Supplier<StoppingPattern> pattern) {
    return new SheetModel<>(
        List.of(
            new Column<>("Station", 8, call -> call.getStation().getName()),
            new Column<PatternCall>("Stops", 5, call -> call.getMaxDwell() > 0 ? "yes" : "no")
                .offering(call -> TypedValues.YES_OR_NO)
                .setBy((call, text) -> PatternEdits.setStops(call, TypedValues.yes(text))),
            run("Min run", Literals.PATTERN_CALL__MIN_RUN),
            run("Max run", Literals.PATTERN_CALL__MAX_RUN),
            Column.<PatternCall>of("Min dwell", 8, Literals.PATTERN_CALL__MIN_DWELL)
                .faintIf(call -> call.getMaxDwell() == 0),
            Column.<PatternCall>of("Max dwell", 8, Literals.PATTERN_CALL__MAX_DWELL)
                .faintIf(call -> call.getMaxDwell() == 0)
                .explained("The longest that it may wait here, such as to be overtaken"),
            Column.<PatternCall>of("Tracks", 6, Literals.PATTERN_CALL__USE_TRACKS)
                .alias("use tracks")
                .explained(TRACKS_HINT),
            Column.<PatternCall>of("Weight", 6, Literals.PATTERN_CALL__STOP_WEIGHT)
                .alias("stop weight")
                .faintIf(call -> call.getStopWeight() == 0)
                .explained(WEIGHT_HINT),
            Column.<PatternCall>of("Stop loss", 8, Literals.PATTERN_CALL__STOP_LOSS)
                .faintIf(call -> call.getStopLoss() == 0)
                .explained(LOSS_HINT),
            RouteColumns.over(document)),
        () -> pattern.get() == null ? List.of() : pattern.get().getCalls());
  }

  SheetModel<Series> series() {
    return new SheetModel<>(
        List.of(
            Column.<Series>of("Name", 8, Literals.SERVICE__NAME).alias("series"),
            Column.<Series>of("Pattern", 8, Literals.SERVICE__PATTERN)
                .ofNames()
                .withSwatch(series -> colour(series.getPattern())),
            Column.of("First", 7, Literals.SERIES__FIRST),
            Column.of("Last", 7, Literals.SERIES__LAST),
            Column.<Series>of("Every", 7, Literals.SERIES__INTERVAL)
                .explained("A bare number counts in minutes"),
            Column.<Series>of("Weight", 6, Literals.SERVICE__WEIGHT)
                .explained("What a second of its trains' delay counts"),
            Column.<Series>of("Strict", 5, Literals.SERIES__STRICT)
                .explained("Each train keeps the interval to the one before, at every station"),
            Column.<Series>of("Tolerance", 8, Literals.SERIES__TOLERANCE)
                .faintIf(series -> !series.isStrict())
                .explained("By how much the trains of a strict series may miss the interval"),
            new Column<>("Trains", 5, series -> "" + running(series))),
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
            new Column<>("Train", 8, TrainRow::name).faintIf(row -> !runs(row)),
            new Column<TrainRow>("Runs", 5, row -> runs(row) ? "yes" : "no")
                .offering(row -> TypedValues.YES_OR_NO)
                .setBy((row, text) -> setRuns(row, TypedValues.yes(text))),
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
            new Column<>("Differs", 5, row -> exception(row) == null ? "" : "yes")),
        () ->
            series.get() == null
                ? List.of()
                : IntStream.rangeClosed(1, Trains.size(series.get()))
                    .mapToObj(number -> new TrainRow(series.get(), number))
                    .toList(),
        null,
        row -> runs(row) ? row.ref() : null);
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

  /** A line's first station has no section before it. */
  private static Column<Station> section(String title, EAttribute feature) {
    Predicate<Station> hasOne = station -> Topology.line(station).getStations().get(0) != station;
    return new Column<Station>(
            title, 7, station -> hasOne.test(station) ? FeatureText.text(station, feature) : "")
        .onlyIf(hasOne)
        .offering(station -> FeatureText.choices(station, feature))
        .setBy((station, text) -> FeatureText.set(station, feature, text));
  }

  private static Column<Crossing> neighbour(String title, EReference feature) {
    Function<Crossing, List<Station>> known =
        crossing -> JunctionEdits.neighbours((Station) crossing.eContainer());
    return new Column<Crossing>(title, 10, crossing -> ((Station) crossing.eGet(feature)).getName())
        .ofNames()
        .offering(crossing -> known.apply(crossing).stream().map(Station::getName).toList())
        .setBy(
            (crossing, name) ->
                crossing.eSet(
                    feature,
                    TypedValues.choice(
                        name, "neighbour", known.apply(crossing), Station::getName)));
  }

  private static Column<PatternCall> run(String title, EAttribute feature) {
    return new Column<PatternCall>(
            title, 10, call -> isFirst(call) ? "" : FeatureText.text(call, feature))
        .onlyIf(call -> !isFirst(call))
        .setBy((call, text) -> FeatureText.set(call, feature, text))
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
