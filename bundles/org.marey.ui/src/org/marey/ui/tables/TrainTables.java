package org.marey.ui.tables;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.marey.base.Clock;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.PatternCall;
import org.marey.model.Series;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.topology.Visit;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.planning.edits.EditRefused;
import org.marey.planning.edits.TimetableEdits;
import org.marey.planning.edits.TrainEdits;
import org.marey.planning.times.Requested;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.ShownTimes;
import org.marey.ui.sheet.Column;
import org.marey.ui.sheet.SheetModel;
import org.marey.ui.typed.FeatureText;
import org.marey.ui.typed.TypedValues;

/** Defines the table of a line's trains, and that of one train's windows and limits. */
public final class TrainTables {
  private static final int LATER = 1800;

  /** A train at the station that is so many along its route. */
  record Stop(TrainRow train, int place) {}

  private final PlanDocument document;

  /** For the document's current line. */
  public TrainTables(PlanDocument document) {
    this.document = document;
  }

  /** Single trains, and each train of a series. */
  public SheetModel<TrainRow> trains() {
    return new SheetModel<>(
        List.of(
            new Column<>("Name", 8, TrainRow::name)
                .alias("train")
                .setBy((row, name) -> TrainEdits.rename(row.now(), name)),
            new Column<TrainRow>("Pattern", 8, row -> row.service().getPattern().getName())
                .ofNames()
                .offering(row -> FeatureText.choices(row.service(), Literals.SERVICE__PATTERN))
                .setBy(
                    (row, name) -> FeatureText.set(row.service(), Literals.SERVICE__PATTERN, name))
                .onlyIf(row -> row.service() instanceof Train),
            atStart(
                    "Earliest",
                    Literals.TRAIN_CALL__EARLIEST_DEPARTURE,
                    PlannedCall::earliestDeparture)
                .alias("departure", "earliest departure", "time")
                .explained("When it asks to leave its first station"),
            atStart("Latest", Literals.TRAIN_CALL__LATEST_DEPARTURE, PlannedCall::latestDeparture)
                .alias("latest departure")
                .explained("It must have left its first station by then. Empty: no limit"),
            new Column<TrainRow>("Weight", 6, row -> "" + planned(row).weight())
                .setBy(
                    (row, text) ->
                        TrainEdits.setWeight(
                            row.now(), text.isBlank() ? 1 : TypedValues.whole(text)))
                .explained("What a second of its delay counts"),
            new Column<TrainRow>(
                    "Pinned", 6, row -> TrainEdits.isPinned(planned(row)) ? "yes" : "no")
                .offering(row -> TypedValues.YES_OR_NO)
                .faintIf(row -> !TrainEdits.isPinned(planned(row)))
                .setBy((row, text) -> pin(row, TypedValues.yes(text)))
                .explained("Solving keeps the times of a pinned train"),
            new Column<TrainRow>("Delay", 8, this::delay).ofNames()),
        () -> Trains.of(document.line()).stream().map(TrainRow::of).toList(),
        this::add,
        TrainRow::ref);
  }

  /** The train may be null. */
  SheetModel<Stop> visits(Supplier<TrainRow> train) {
    return new SheetModel<>(
        List.of(
            new Column<>("Station", 8, visit -> shared(visit).getStation().getName()),
            limit(
                    "Earliest",
                    Literals.TRAIN_CALL__EARLIEST_DEPARTURE,
                    PlannedCall::earliestDeparture)
                .alias("earliest departure"),
            limit("Latest", Literals.TRAIN_CALL__LATEST_DEPARTURE, PlannedCall::latestDeparture)
                .alias("latest departure"),
            run("Min run", Literals.TRAIN_CALL__MIN_RUN, PlannedCall::minRun),
            run("Max run", Literals.TRAIN_CALL__MAX_RUN, PlannedCall::maxRun),
            limit("Min dwell", Literals.TRAIN_CALL__MIN_DWELL, PlannedCall::minDwell),
            limit("Max dwell", Literals.TRAIN_CALL__MAX_DWELL, PlannedCall::maxDwell),
            limit("Tracks", Literals.TRAIN_CALL__USE_TRACKS, PlannedCall::useTracks)
                .alias("use tracks")
                .explained(LineTables.TRACKS_HINT + " of the pattern's; “any” for all"),
            limit("Weight", Literals.TRAIN_CALL__STOP_WEIGHT, PlannedCall::stopWeight)
                .alias("stop weight")
                .explained(LineTables.WEIGHT_HINT),
            limit("Stop loss", Literals.TRAIN_CALL__STOP_LOSS, PlannedCall::stopLoss)
                .explained(LineTables.LOSS_HINT)),
        () ->
            train.get() == null
                ? List.of()
                : IntStream.range(0, train.get().service().getPattern().getCalls().size())
                    .mapToObj(place -> new Stop(train.get(), place))
                    .toList());
  }

  Column<TrainRow> atStart(String title, EAttribute feature, Function<PlannedCall, Integer> value) {
    Column<Stop> cell = limit(title, feature, value);
    return new Column<TrainRow>(title, cell.width(), row -> cell.text(new Stop(row, 0)))
        .onlyIf(row -> cell.isEditable(new Stop(row, 0)))
        .setBy((row, text) -> cell.set(new Stop(row, 0), text));
  }

  private Column<Stop> run(String title, EAttribute feature, Function<PlannedCall, Integer> value) {
    Column<Stop> cell = limit(title, feature, value);
    return new Column<Stop>(
            title, cell.width(), visit -> visit.place() == 0 ? "" : cell.text(visit))
        .onlyIf(visit -> visit.place() > 0)
        .faintIf(visit -> !isOwn(visit, feature))
        .setBy(cell::set);
  }

  private Column<Stop> limit(String title, EAttribute feature, Function<PlannedCall, ?> value) {
    boolean window = feature.getEType() == Literals.CLOCK_TIME;
    return new Column<Stop>(
            title,
            feature == Literals.TRAIN_CALL__MIN_RUN || feature == Literals.TRAIN_CALL__MAX_RUN
                ? 10
                : window ? 8 : 6,
            visit ->
                FeatureText.format(
                    feature, value.apply(planned(visit.train()).calls().get(visit.place()))))
        .onlyIf(visit -> !window || !isOwn(visit, Literals.TRAIN_CALL__PINNED_DEPARTURE))
        .faintIf(visit -> !isOwn(visit, feature))
        .setBy((visit, text) -> set(visit, feature, parse(visit, feature, text)));
  }

  private Object parse(Stop visit, EAttribute feature, String text) {
    if (feature == Literals.TRAIN_CALL__USE_TRACKS && text.strip().equalsIgnoreCase("any")) {
      return List.of();
    }
    if (feature.getEType() != Literals.CLOCK_TIME || text.isBlank()) {
      return FeatureText.parse(feature, text);
    }
    List<PlannedCall> calls = visit.train().now().calls();
    PlannedCall call = calls.get(visit.place());
    Integer old =
        feature == Literals.TRAIN_CALL__LATEST_DEPARTURE && call.latestDeparture() != null
            ? call.latestDeparture()
            : call.earliestDeparture();
    return TypedValues.time(text, old != null ? old : calls.get(0).earliestDeparture());
  }

  private void set(Stop visit, EAttribute feature, Object value) {
    PatternCall shared = shared(visit);
    TrainCall own = TrainEdits.ownCall(visit.train().now(), visit.place());
    var inherited = shared.eClass().getEStructuralFeature(feature.getName());
    own.eSet(
        feature, inherited != null && Objects.equals(shared.eGet(inherited), value) ? null : value);
    PlannedCall limits = visit.train().now().calls().get(visit.place());
    if (feature == Literals.TRAIN_CALL__MIN_RUN && limits.minRun() > limits.maxRun()) {
      own.setMaxRun(limits.minRun());
    } else if (feature == Literals.TRAIN_CALL__MIN_DWELL && limits.minDwell() > limits.maxDwell()) {
      own.setMaxDwell(limits.minDwell());
    }
    TrainEdits.tidy(visit.train().now());
  }

  private boolean isOwn(Stop visit, EAttribute feature) {
    return planned(visit.train()).overrides().stream()
        .anyMatch(
            own ->
                own.getStation() == shared(visit).getStation()
                    && own.eIsSet(feature)
                    && Visit.of(own)
                        .equals(Visit.of(visit.train().service().getPattern()).get(visit.place())));
  }

  private static PatternCall shared(Stop visit) {
    return visit.train().service().getPattern().getCalls().get(visit.place());
  }

  private PlannedTrain planned(TrainRow row) {
    // A train of a series takes long to work out, so the document's copy serves for reading.
    return row.service() instanceof Series
        ? document.train(row.ref()).orElseGet(row::now)
        : row.now();
  }

  private String delay(TrainRow row) {
    return document.shown().find(row.ref()).map(placed -> delay(planned(row), placed)).orElse("");
  }

  private String delay(PlannedTrain train, ShownTimes.Placed placed) {
    int delay = placed.schedule().delay(placed.train());
    int late =
        TrainEdits.isPinned(train)
            ? Requested.lateness(train, placed.schedule(), placed.train())
            : delay;
    if (late > delay) {
      return Clock.formatDuration(delay) + " (" + Clock.formatDuration(late) + " unpinned)";
    }
    return document.shown().source() == ShownTimes.Source.REQUESTED
        ? ""
        : Clock.formatDuration(delay);
  }

  private void pin(TrainRow row, boolean pinned) {
    PlannedTrain train = row.now();
    if (!pinned) {
      TrainEdits.unpin(train);
    } else if (!TrainEdits.isPinned(train)) {
      ShownTimes.Placed placed =
          document
              .shown()
              .find(row.ref())
              .filter(
                  at ->
                      at.schedule().network().train(at.train()).calls().size()
                          == train.calls().size())
              .orElseThrow(() -> new EditRefused("A new train has no times to pin yet."));
      TimetableEdits.whilePinning(
          document.shown().source() == ShownTimes.Source.STORED ? document.timetable() : null,
          () -> TrainEdits.pin(train, placed.schedule(), placed.train()));
    }
  }

  private TrainRow add() {
    List<Train> trains = document.line().getTrains();
    Train last = trains.isEmpty() ? null : trains.get(trains.size() - 1);
    Integer before = last == null ? null : Trains.of(last).calls().get(0).earliestDeparture();
    return new TrainRow(
        TrainEdits.add(
            last == null ? LineTables.somePattern(document.line()) : last.getPattern(),
            before == null ? LineTables.MORNING : before + LATER),
        0);
  }
}
