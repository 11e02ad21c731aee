package org.marey.ui.diagram.chart;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.marey.diagram.Scale;
import org.marey.diagram.View;
import org.marey.diagram.draw.Box;
import org.marey.ui.diagram.scene.Window;

/** Ties a canvas's size, scroll bars and mouse wheel to a window. */
final class Scrolling {
  static final double ZOOM_STEP = 1.25;

  private static final int WHEEL_PIXELS = 48;
  private static final int BAR_STEPS = 1_000_000;

  private final Canvas canvas;
  private final Window window;

  private Scrolling(Canvas canvas, Window window) {
    this.canvas = canvas;
    this.window = window;
  }

  static void install(Canvas canvas, Window window) {
    Scrolling scrolling = new Scrolling(canvas, window);
    window.addListener(scrolling::updateBars);
    canvas.addListener(SWT.Resize, event -> scrolling.resize());
    canvas.addListener(SWT.MouseVerticalWheel, scrolling::wheel);
    canvas.addListener(
        SWT.MouseHorizontalWheel,
        event -> {
          event.doit = false;
          window.scroll(-Integer.signum(event.count) * WHEEL_PIXELS, 0);
        });
    canvas.getHorizontalBar().addListener(SWT.Selection, event -> scrolling.followTimeBar());
    canvas.getVerticalBar().addListener(SWT.Selection, event -> scrolling.followPlaceBar());
  }

  private void resize() {
    Rectangle area = canvas.getClientArea();
    window.resize(new Box(0, 0, area.width, area.height));
  }

  private void wheel(Event event) {
    event.doit = false;
    View view = window.view();
    boolean shift = (event.stateMask & SWT.SHIFT) != 0;
    double pixels = -Integer.signum(event.count) * WHEEL_PIXELS;
    if ((event.stateMask & SWT.MOD1) != 0) {
      double factor = Math.pow(ZOOM_STEP, Integer.signum(event.count));
      if (shift || event.x < view.plot().x()) {
        window.zoomPlaces(factor, event.y);
      } else {
        window.zoomTime(factor, event.x);
      }
    } else if (shift || view.place().to() - view.place().from() >= 1) {
      window.scroll(pixels, 0);
    } else {
      window.scroll(0, pixels);
    }
  }

  private void followTimeBar() {
    double share = canvas.getHorizontalBar().getSelection() / (double) BAR_STEPS;
    double time = window.earliest() + share * (window.latest() - window.earliest());
    window.scroll(window.view().x(time) - window.view().plot().x(), 0);
  }

  private void followPlaceBar() {
    Scale place = window.view().place();
    window.scroll(
        0, place.at(canvas.getVerticalBar().getSelection() / (double) BAR_STEPS) - place.start());
  }

  private void updateBars() {
    update(canvas.getHorizontalBar(), window.view().time(), window.earliest(), window.latest());
    update(canvas.getVerticalBar(), window.view().place(), 0, 1);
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
