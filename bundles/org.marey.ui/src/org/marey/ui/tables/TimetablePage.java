package org.marey.ui.tables;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.marey.model.Line;
import org.marey.solver.snapshot.Direction;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.document.ShownTimes;
import org.marey.ui.document.TrainRef;
import org.marey.ui.editor.PlanPage;
import org.marey.ui.sheet.Cells;
import org.marey.ui.widgets.FocusCommands;
import org.marey.ui.widgets.Styles;
import org.marey.ui.widgets.TextClipboard;

/** Shows the times as a passenger would read them, a direction at a time. */
public final class TimetablePage extends PlanPage implements DocumentListener {
  private final Map<Direction, Button> directions = new EnumMap<>(Direction.class);
  private TimetableCanvas canvas;
  private Direction direction = Direction.FORWARD;
  private final Map<Direction, LineRuns> runs = new EnumMap<>(Direction.class);
  private ShownTimes timesRead;
  private Line lineRead;
  private LineRuns onShow;
  private PassengerTimetable timetable;

  @Override
  protected void createContents(Composite page) {
    Composite body = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .extendedMargins(0, 0, 6, 0)
        .spacing(0, 6)
        .applyTo(body);
    for (Direction way : Direction.values()) {
      Button button = new Button(body, SWT.RADIO);
      GridDataFactory.swtDefaults().indent(8, 0).applyTo(button);
      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection()) {
              direction = way;
              update();
            }
          });
      directions.put(way, button);
    }
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.CENTER)
        .grab(true, false)
        .applyTo(
            Styles.hint(
                body,
                "| means no stop. Type over a time to change it. Double-click a name for the diagram.  "));
    canvas = new TimetableCanvas(body, document());
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).applyTo(canvas);
    new FocusCommands(canvas).handle(IWorkbenchCommandConstants.EDIT_COPY, this::copy);
    document().addListener(this);
  }

  @Override
  protected void catchUp() {
    read();
    List<TrainRef> selected = document().selection(TrainRef.class);
    if (!selected.isEmpty() && !runs(selected.get(0), direction)) {
      runs.keySet().stream()
          .filter(way -> runs(selected.get(0), way))
          .findFirst()
          .ifPresent(way -> direction = way);
    }
    update();
    canvas.showSelection();
  }

  @Override
  protected void focus() {
    canvas.setFocus();
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    if (canvas.isVisible()) {
      update();
    }
  }

  @Override
  public void selected(Object source) {
    if (canvas.isVisible()) {
      catchUp();
    }
  }

  private void read() {
    if (timesRead != document().shown() || lineRead != document().line()) {
      timesRead = document().shown();
      lineRead = document().line();
      runs.clear();
      for (Direction way : Direction.values()) {
        LineRuns.of(timesRead.schedules(), lineRead, way).ifPresent(found -> runs.put(way, found));
      }
    }
  }

  private void update() {
    read();
    LineRuns shown = runs.size() == 1 ? runs.values().iterator().next() : runs.get(direction);
    var stations = document().line().getStations();
    for (Direction way : Direction.values()) {
      Button item = directions.get(way);
      int end = way == Direction.FORWARD ? stations.size() - 1 : 0;
      item.setText(Styles.literal("Towards " + stations.get(end).getName()));
      item.setEnabled(runs.containsKey(way));
      item.setSelection(shown != null && runs.get(way) == shown);
    }
    canvas.getParent().layout();
    if (timetable == null || onShow != shown) {
      onShow = shown;
      timetable = shown == null ? null : new PassengerTimetable(shown);
      canvas.show(timetable);
    }
  }

  private boolean runs(TrainRef train, Direction way) {
    return runs.containsKey(way)
        && runs.get(way).runs().stream().anyMatch(run -> run.ref().equals(train));
  }

  private void copy() {
    if (timetable != null) {
      TextClipboard.put(Cells.format(timetable.cells()));
    }
  }
}
