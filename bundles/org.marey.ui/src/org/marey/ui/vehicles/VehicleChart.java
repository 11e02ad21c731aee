package org.marey.ui.vehicles;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.marey.base.Clock;
import org.marey.base.text.Wording;
import org.marey.diagram.traffic.PatternColours;
import org.marey.model.Line;
import org.marey.model.TrainLink;
import org.marey.model.trains.Links;
import org.marey.model.trains.PlannedTrain;
import org.marey.planning.edits.NewLink;
import org.marey.ui.document.DiagramPlace;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.ShownTimes;
import org.marey.ui.document.TrainRef;
import org.marey.ui.vehicles.VehicleDay.Trip;
import org.marey.ui.widgets.Styles;

/**
 * Draws a row for each vehicle, with a bar for each of its trains. A drag between two bars makes a
 * turn.
 */
public final class VehicleChart extends Canvas implements DocumentListener {
  private static final int PAD = 8;
  private static final int STUB = 44;
  private static final int END_ROOM = 70;
  private static final int HOUR = 3600;
  private static final int TICK_ROOM = 56;
  private static final int[] TICKS = {
    300, 600, 900, 1800, HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 24 * HOUR
  };

  private final PlanDocument document;
  private final Map<Line, PatternColours> colours = new HashMap<>();
  private ShownTimes shown;
  private List<VehicleDay> days = List.of();
  private String headline;
  private int start;
  private int end;
  private int rowHeight = 1;
  private Trip held;
  private Trip target;
  private Point grip;
  private Point pointer;

  /** It follows the document until it is disposed. */
  public VehicleChart(Composite parent, PlanDocument document) {
    super(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    this.document = document;
    setBackground(Styles.PAPER);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseUp, this::release);
    addListener(
        SWT.MouseDoubleClick,
        event -> tripAt(event).ifPresent(trip -> document.reveal(DiagramPlace.of(trip.train()))));
    getVerticalBar().addListener(SWT.Selection, event -> redraw());
    document.addListener(this);
    addDisposeListener(event -> document.removeListener(this));
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    redraw();
  }

  @Override
  public void selected(Object source) {
    redraw();
  }

  /** Where a press takes hold of the first train of that name, as the chart was last painted. */
  public Optional<Rectangle> bounds(String train) {
    return IntStream.range(0, days.size())
        .boxed()
        .flatMap(
            row ->
                days.get(row).trips().stream()
                    .filter(trip -> trip.train().name().equals(train))
                    .map(trip -> bounds(trip, row)))
        .findFirst();
  }

  private void read() {
    shown = document.shown();
    colours.clear();
    days = VehicleDay.of(shown.schedules());
    List<Trip> trips = days.stream().flatMap(day -> day.trips().stream()).toList();
    start = trips.stream().mapToInt(Trip::departure).min().orElse(0) - TICKS[0];
    end =
        Math.max(
            start + HOUR / 2, trips.stream().mapToInt(Trip::arrival).max().orElse(0) + TICKS[0]);
    headline =
        "%s for %s"
                .formatted(
                    Wording.count(days.size(), "vehicle"), Wording.count(trips.size(), "train"))
            + (trips.isEmpty()
                ? ""
                : ", of which at most " + VehicleDay.mostUnderWay(days) + " run at once");
  }

  private void press(Event event) {
    held = event.button == 1 ? tripAt(event).orElse(null) : null;
    grip = new Point(event.x, event.y);
    pointer = null;
    document.select(tripAt(event).map(Trip::train).stream().toList(), this);
  }

  private void move(Event event) {
    if (held != null) {
      pointer = new Point(event.x, event.y);
      target = tripAt(event).filter(trip -> !trip.equals(held)).orElse(null);
      redraw();
    }
    String words =
        tripAt(event)
            .filter(trip -> held == null)
            .map(
                trip ->
                    "%s\n%s %s to %s %s"
                        .formatted(
                            trip.train().name(),
                            trip.from(),
                            Clock.formatShort(trip.departure()),
                            trip.to(),
                            Clock.formatShort(trip.arrival())))
            .orElse("");
    if (!Styles.literal(words).equals(getToolTipText())) {
      setToolTipText(Styles.literal(words));
    }
  }

  private void release(Event event) {
    Optional<NewLink> turn =
        tripAt(event).filter(trip -> held != null && !trip.equals(held)).flatMap(this::turnWith);
    held = null;
    redraw();
    turn.ifPresent(
        link ->
            document.edit(
                "Add Turn", () -> document.select(List.of(link.add(document.timetable())), this)));
  }

  /** The turn between the held train and another, of which the earlier comes first. */
  private Optional<NewLink> turnWith(Trip other) {
    boolean inOrder = held.departure() <= other.departure();
    return document
        .scheduled((inOrder ? held : other).train())
        .flatMap(
            from ->
                document
                    .scheduled((inOrder ? other : held).train())
                    .map(to -> NewLink.turn(from, to)));
  }

  private boolean isDragging() {
    return held != null && pointer != null;
  }

  private Optional<Trip> tripAt(Event event) {
    int row = getVerticalBar().getSelection() + (event.y - top()) / rowHeight;
    return event.y < top() || row >= days.size()
        ? Optional.empty()
        : days.get(row).trips().stream()
            .filter(trip -> bounds(trip, row).contains(event.x, event.y))
            .findFirst();
  }

  private Rectangle bounds(Trip trip, int row) {
    int left = x(trip.departure()) - 1;
    int y = top() + (row - getVerticalBar().getSelection()) * rowHeight;
    return new Rectangle(left, y, x(trip.arrival()) + 2 - left, rowHeight);
  }

  private void paint(GC gc) {
    if (shown != document.shown()) {
      read();
    }
    Rectangle area = getClientArea();
    gc.setFont(Styles.font(0, SWT.BOLD));
    rowHeight = gc.getFontMetrics().getHeight() + 4;
    int room = Math.max(1, (area.height - top()) / rowHeight);
    ScrollBar bar = getVerticalBar();
    bar.setValues(bar.getSelection(), 0, Math.max(room, days.size()), room, 1, room);
    gc.setForeground(Styles.INK);
    gc.drawString(headline, PAD, 4, true);
    int after = gc.stringExtent(headline).x + 3 * PAD;
    gc.setFont(Styles.font(-1, SWT.NORMAL));
    gc.setForeground(Styles.MUTED);
    gc.drawString(hint(), after, 5, true);
    int tick =
        IntStream.of(TICKS)
            .filter(step -> x(start + step) - x(start) >= TICK_ROOM)
            .findFirst()
            .orElse(end);
    for (int time = Math.max(0, start + tick) / tick * tick;
        time <= end && !days.isEmpty();
        time += tick) {
      String label = Clock.formatShort(time);
      gc.setForeground(Styles.MUTED);
      gc.drawString(label, x(time) - gc.stringExtent(label).x / 2, rowHeight + 6, true);
      gc.setForeground(Styles.RULE);
      gc.drawLine(x(time), top(), x(time), area.height);
    }
    Set<Object> selection = selectedTrains();
    for (int row = bar.getSelection();
        row < Math.min(days.size(), bar.getSelection() + room + 1);
        row++) {
      paintDay(gc, row, top() + (row - bar.getSelection()) * rowHeight, selection);
    }
    if (isDragging()) {
      gc.setForeground(Styles.INK);
      gc.setLineWidth(2);
      gc.drawLine(grip.x, grip.y, pointer.x, pointer.y);
    }
  }

  private String hint() {
    if (!isDragging()) {
      return "Drag one train onto another to make a turn.";
    }
    return Optional.ofNullable(target)
            .flatMap(this::turnWith)
            .map(turn -> turn.obstacle().orElseGet(() -> String.join(". ", turn.words())))
            .orElse("Drop it on a train that has kept its colour")
        + ".";
  }

  private void paintDay(GC gc, int row, int y, Set<Object> selection) {
    List<Trip> trips = days.get(row).trips();
    int middle = y + rowHeight / 2;
    gc.setForeground(Styles.MUTED);
    gc.drawString("" + (row + 1), PAD, y + 3, true);
    for (int next = 1; next < trips.size(); next++) {
      int from = x(trips.get(next - 1).arrival());
      int to = x(trips.get(next).departure());
      gc.drawLine(from, middle, to, middle);
      gc.setBackground(Styles.PAPER);
      label(gc, " " + trips.get(next).from() + " ", from, to, y, false);
    }
    paintEnds(gc, trips.get(0), trips.get(trips.size() - 1), y);
    for (Trip trip : trips) {
      int from = x(trip.departure());
      int width = Math.max(2, x(trip.arrival()) - from);
      boolean barred =
          isDragging()
              && !trip.equals(held)
              && turnWith(trip).flatMap(NewLink::obstacle).isPresent();
      Color colour = barred ? Styles.RULE : colour(trip);
      gc.setBackground(colour);
      gc.fillRoundRectangle(from, y + 2, width, rowHeight - 3, 4, 4);
      gc.setForeground(colour.getRed() + 2 * colour.getGreen() > 460 ? Styles.INK : Styles.PAPER);
      label(gc, trip.train().name(), from, from + width, y, true);
      gc.setForeground(Styles.INK);

      if (selection.contains(trip.train())) {
        gc.setLineWidth(2);
        gc.drawRoundRectangle(from - 1, y + 1, width + 2, rowHeight - 1, 4, 4);
        gc.setLineWidth(1);
      }
    }
  }

  /** Says where the vehicle starts and ends, and names its last train if the bar is too short. */
  private void paintEnds(GC gc, Trip first, Trip last, int y) {
    int left = x(first.departure()) - gc.stringExtent(first.from()).x - 4;
    if (left >= STUB - PAD) {
      gc.drawString(first.from(), left, y + 3, true);
    }
    int right = x(last.arrival());
    boolean named = gc.stringExtent(last.train().name()).x + 4 <= right - x(last.departure());
    gc.drawString((named ? "" : last.train().name() + ", ") + last.to(), right + 4, y + 3, true);
  }

  /** The selected trains, and those of the selected links. */
  private Set<Object> selectedTrains() {
    Set<Object> trains = new HashSet<>(document.selection());
    document.selection(TrainLink.class).stream()
        .flatMap(link -> Links.of(link).stream())
        .flatMap(link -> Stream.of(link.from(), link.to()))
        .forEach(train -> trains.add(new TrainRef(train.line().getName(), train.train())));
    return trains;
  }

  private Color colour(Trip trip) {
    return document
        .train(trip.train())
        .map(PlannedTrain::pattern)
        .map(
            pattern ->
                colours
                    .computeIfAbsent((Line) pattern.eContainer(), PatternColours::new)
                    .of(pattern))
        .map(key -> Styles.colour(key.colour().rgb()))
        .orElse(Styles.MUTED);
  }

  /** Left out where it does not fit whole. */
  private static void label(GC gc, String text, int from, int to, int y, boolean transparent) {
    int width = gc.stringExtent(text).x;
    if (width + 4 <= to - from) {
      gc.drawString(text, (from + to - width) / 2, y + 3, transparent);
    }
  }

  private int top() {
    return 2 * rowHeight + 4;
  }

  private int x(int time) {
    return STUB
        + (int) ((long) (time - start) * (getClientArea().width - STUB - END_ROOM) / (end - start));
  }
}
