package org.marey.probe;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.editor.PlanEditors;

/**
 * Times the diagram. A frame lasts from an input event until the X server has drawn its result,
 * less the time in which GTK idles until its next tick.
 */
final class Frames {
  private static final int WARM_UP = 20;
  private static final int FRAMES = 60;
  private static final int PATIENCE_MILLIS = 20_000;

  private final Display display = Display.getCurrent();
  private final List<String> report = new ArrayList<>();
  private final ProcessHandle server;
  private Control canvas;

  private Frames(ProcessHandle server) {
    this.server = server;
  }

  /** The lines of the report, with bars between them. */
  static String measure(Path plan, long serverPid) {
    Frames frames = new Frames(ProcessHandle.of(serverPid).orElseThrow());
    frames.run(plan);
    return String.join("|", frames.report);
  }

  private void run(Path plan) {
    long start = System.nanoTime();
    long cpu = cpu();
    PlanEditors.open(plan);
    canvas = Parts.viewer().getControl();
    frame(canvas, canvas::redraw);
    note(
        "Opening, to the first picture: %.2f s (UI CPU %.2f s)",
        (System.nanoTime() - start) / 1e9, (cpu() - cpu) / 1e9);
    note("Canvas: %d x %d", canvas.getSize().x, canvas.getSize().y);
    note("%-40s %8s %8s %8s %8s", "Frame, in ms", "median", "95 %", "UI CPU", "X CPU");
    // The first hours of the day are thinner.
    for (int page = 0; page < 5; page++) {
      key(SWT.PAGE_DOWN);
    }
    double scroll = series("Scroll, " + inView().size() + " trains in view", canvas, this::wheel);
    drag();
    key('0');
    double whole = series("Scroll, " + inView().size() + " trains in view", canvas, this::wheel);
    drag();
    double peer = peer(PlanEditors.activeDocument().orElseThrow());
    note(
        "Scroll over peer: %.2f at the opening zoom, %.2f for the whole day",
        scroll / peer, whole / peer);
  }

  private void wheel(int frame) {
    Event event = new Event();
    event.count = frame % 2 == 0 ? -3 : 3;
    event.stateMask = SWT.SHIFT;
    canvas.notifyListeners(SWT.MouseVerticalWheel, event);
  }

  private void drag() {
    List<GraphicalEditPart> trains = inView();
    Point grip =
        trains.stream()
            .skip(trains.size() / 2)
            .map(train -> Parts.point(train.getModel(), 0.4))
            .filter(point -> point != null)
            .findFirst()
            .orElseThrow();
    mouse(SWT.MouseMove, grip.x, grip.y, 0);
    mouse(SWT.MouseDown, grip.x, grip.y, 0);
    series(
        "Drag, " + trains.size() + " trains in view",
        canvas,
        frame -> mouse(SWT.MouseMove, grip.x + dragged(frame), grip.y, SWT.BUTTON1));
    int end = grip.x + dragged(WARM_UP + FRAMES - 1);
    long cpu = cpu();
    long drop = frame(canvas, () -> mouse(SWT.MouseUp, end, grip.y, SWT.BUTTON1));
    if (!PlanEditors.activeDocument().orElseThrow().commandStack().canUndo()) {
      throw new IllegalStateException("The drag moved nothing");
    }
    note("%-40s %8.1f %17.1f", "Drop, once", drop / 1e6, (cpu() - cpu) / 1e6);
    frame(canvas, PlanEditors.activeDocument().orElseThrow().commandStack()::undo);
  }

  private static int dragged(int frame) {
    return 10 + frame % 30 * 3;
  }

  /** A bare canvas of the same size that strokes every train, and no grid, name or mark. */
  private double peer(PlanDocument document) {
    Shell shell = new Shell(display, SWT.NO_TRIM);
    shell.setLayout(new FillLayout());
    Canvas plain = new Canvas(shell, SWT.DOUBLE_BUFFERED);
    plain.addPaintListener(
        event -> document.shown().schedules().forEach(schedule -> stroke(event.gc, schedule)));
    shell.setSize(canvas.getSize());
    shell.open();
    double median =
        series("Peer: every train on a bare SWT canvas", plain, frame -> plain.redraw());
    shell.dispose();
    return median;
  }

  private void stroke(GC gc, Schedule schedule) {
    gc.setAntialias(SWT.ON);
    gc.setLineAttributes(new LineAttributes(1.5f));
    Network network = schedule.network();
    int last = network.stations().size() - 1;
    boolean up =
        network.corridor().filter(one -> one.direction() == Direction.BACKWARD).isPresent();
    int width = canvas.getSize().x;
    int height = canvas.getSize().y;
    for (int index = 0; index < network.trains().size(); index++) {
      int[] points = new int[4 * network.train(index).calls().size()];
      int at = 0;
      for (int call = 0; at < points.length; call++) {
        int station = network.train(index).call(call).station();
        int y = (up ? last - station : station) * height / last;
        for (int time :
            List.of(schedule.arrivalOfCall(index, call), schedule.departureOfCall(index, call))) {
          points[at++] = (int) ((long) time * width / (26 * 3600));
          points[at++] = y;
        }
      }
      gc.drawPolyline(points);
    }
  }

  private double series(String title, Control painted, IntConsumer input) {
    long[] nanos = new long[FRAMES];
    long cpu = 0;
    long serverCpu = 0;
    for (int count = 0; count < WARM_UP + FRAMES; count++) {
      int frame = count;
      if (frame == WARM_UP) {
        cpu = cpu();
        serverCpu = serverCpu();
      }
      nanos[Math.max(0, frame - WARM_UP)] = frame(painted, () -> input.accept(frame));
    }
    Arrays.sort(nanos);
    double median = nanos[FRAMES / 2] / 1e6;
    note(
        "%-40s %8.1f %8.1f %8.1f %8.1f",
        title,
        median,
        nanos[FRAMES * 95 / 100] / 1e6,
        (cpu() - cpu) / 1e6 / FRAMES,
        (serverCpu() - serverCpu) / 1e6 / FRAMES);
    return median;
  }

  private long frame(Control painted, Runnable input) {
    boolean[] done = {false, false};
    Listener listener = event -> done[0] = true;
    painted.addListener(SWT.Paint, listener);
    long start = System.nanoTime();
    long idle = 0;
    input.run();
    Runnable alarm = () -> done[1] = true;
    display.timerExec(PATIENCE_MILLIS, alarm);
    while (!done[0]) {
      if (done[1]) {
        throw new IllegalStateException("Nothing was painted after " + report);
      }
      if (!display.readAndDispatch() && !done[0]) {
        long asleep = System.nanoTime();
        display.sleep();
        idle += System.nanoTime() - asleep;
      }
    }
    // A round trip, which returns when the server has drawn all before it.
    display.getCursorLocation();
    display.timerExec(-1, alarm);
    painted.removeListener(SWT.Paint, listener);
    return System.nanoTime() - start - idle;
  }

  private List<GraphicalEditPart> inView() {
    List<?> parts = Parts.viewer().getContents().getChildren();
    return parts.stream()
        .map(GraphicalEditPart.class::cast)
        .filter(part -> !bounds(part).isEmpty())
        .sorted(Comparator.comparingInt(part -> bounds(part).x))
        .toList();
  }

  private void mouse(int type, int x, int y, int buttons) {
    Event event = new Event();
    event.x = x;
    event.y = y;
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.stateMask = buttons;
    canvas.notifyListeners(type, event);
  }

  private void key(int code) {
    Event event = new Event();
    event.character = (code & SWT.KEYCODE_BIT) == 0 ? (char) code : 0;
    event.keyCode = code;
    frame(canvas, () -> canvas.notifyListeners(SWT.KeyDown, event));
  }

  private void note(String format, Object... values) {
    report.add(String.format(Locale.ROOT, format, values));
  }

  private long serverCpu() {
    return server.info().totalCpuDuration().orElseThrow().toNanos();
  }

  private static Rectangle bounds(GraphicalEditPart part) {
    return part.getFigure().getBounds();
  }

  private static long cpu() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
