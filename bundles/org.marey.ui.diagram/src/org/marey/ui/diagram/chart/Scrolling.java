package org.marey.ui.diagram.chart;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.marey.diagram.Scale;
import org.marey.diagram.View;
import org.marey.diagram.draw.Box;
import org.marey.ui.diagram.scene.Viewport;

/** Keeps a canvas's size, scroll bars and mouse wheel in step with a {@link Viewport}. */
final class Scrolling {
  static final double ZOOM_STEP = 1.25;

  private static final int WHEEL_PIXELS = 48;
  private static final int BAR_STEPS = 1_000_000;

  /** The pixels at the foot that a scroll bar hides where it lies over the canvas. */
  private static final int OVERLAID_BAR = 4;

  private final Canvas canvas;
  private final Viewport viewport;

  private Scrolling(Canvas canvas, Viewport viewport) {
    this.canvas = canvas;
    this.viewport = viewport;
  }

  static void install(Canvas canvas, Viewport viewport) {
    Scrolling scrolling = new Scrolling(canvas, viewport);
    viewport.addListener(scrolling::updateBars);
    canvas.addListener(SWT.Resize, event -> scrolling.resize());
    canvas.addListener(SWT.MouseVerticalWheel, scrolling::wheel);
    canvas.addListener(
        SWT.MouseHorizontalWheel,
        event -> {
          event.doit = false;
          viewport.scroll(-Integer.signum(event.count) * WHEEL_PIXELS, 0);
        });
    canvas.getHorizontalBar().addListener(SWT.Selection, event -> scrolling.followTimeBar());
    canvas.getVerticalBar().addListener(SWT.Selection, event -> scrolling.followPlaceBar());
  }

  private void resize() {
    Rectangle area = canvas.getClientArea();
    int covered = canvas.getScrollbarsMode() == SWT.SCROLLBAR_OVERLAY ? OVERLAID_BAR : 0;
    viewport.resize(new Box(0, 0, area.width, area.height - covered));
  }

  private void wheel(Event event) {
    event.doit = false;
    View view = viewport.view();
    boolean shift = (event.stateMask & SWT.SHIFT) != 0;
    double pixels = -Integer.signum(event.count) * WHEEL_PIXELS;
    if ((event.stateMask & SWT.MOD1) != 0) {
      double factor = Math.pow(ZOOM_STEP, Integer.signum(event.count));
      if (shift || event.x < view.plot().x()) {
        viewport.zoomPlaces(factor, event.y);
      } else {
        viewport.zoomTime(factor, event.x);
      }
    } else if (shift || view.place().to() - view.place().from() >= 1) {
      viewport.scroll(pixels, 0);
    } else {
      viewport.scroll(0, pixels);
    }
  }

  private void followTimeBar() {
    double share = canvas.getHorizontalBar().getSelection() / (double) BAR_STEPS;
    double time = viewport.earliest() + share * (viewport.latest() - viewport.earliest());
    viewport.scroll(viewport.view().x(time) - viewport.view().plot().x(), 0);
  }

  private void followPlaceBar() {
    Scale place = viewport.view().place();
    viewport.scroll(
        0, place.at(canvas.getVerticalBar().getSelection() / (double) BAR_STEPS) - place.start());
  }

  private void updateBars() {
    update(
        canvas.getHorizontalBar(), viewport.view().time(), viewport.earliest(), viewport.latest());
    update(canvas.getVerticalBar(), viewport.view().place(), 0, 1);
  }

  private static void update(ScrollBar bar, Scale seen, double least, double most) {
    double steps = BAR_STEPS / (most - least);
    int thumb = (int) Math.max(1, Math.min(BAR_STEPS, (seen.to() - seen.from()) * steps));
    bar.setValues(
        (int) Math.round((seen.from() - least) * steps),
        0,
        BAR_STEPS,
        thumb,
        Math.max(1, thumb / 20),
        Math.max(1, thumb * 9 / 10));
  }
}
