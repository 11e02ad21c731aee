package org.marey.ui.diagram.chart;

import org.eclipse.gef.KeyHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.marey.diagram.draw.Box;
import org.marey.ui.diagram.overlay.Overlay;
import org.marey.ui.diagram.scene.ChartScene;
import org.marey.ui.diagram.scene.Viewport;

/** Handles those keys of a chart that are not commands of the workbench. */
final class ChartKeys extends KeyHandler {
  private static final int SCROLL_PIXELS = 48;

  private final ChartScene scene;
  private final TrainActions actions;

  ChartKeys(ChartScene scene, TrainActions actions) {
    this.scene = scene;
    this.actions = actions;
  }

  @Override
  public boolean keyPressed(KeyEvent event) {
    Viewport viewport = scene.viewport();
    Box plot = scene.view().plot();
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> sideways(-1, event.stateMask);
      case SWT.ARROW_RIGHT -> sideways(1, event.stateMask);
      case SWT.ARROW_UP -> actions.step(-1);
      case SWT.ARROW_DOWN -> actions.step(1);
      case SWT.PAGE_UP -> viewport.scroll(-plot.width() * 0.9, 0);
      case SWT.PAGE_DOWN -> viewport.scroll(plot.width() * 0.9, 0);
      case SWT.ESC -> Overlay.of(scene.document()).clear();
      default -> {
        return typed(event.character, plot.x() + plot.width() / 2);
      }
    }
    return true;
  }

  private boolean typed(char character, double middle) {
    switch (character) {
      case 'p', 'P' -> actions.pin.run();
      case '+', '=' -> scene.viewport().zoomTime(Scrolling.ZOOM_STEP, middle);
      case '-' -> scene.viewport().zoomTime(1 / Scrolling.ZOOM_STEP, middle);
      case 'n', 'N' -> actions.next.run();
      case '0' -> ViewportFraming.fit(scene);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void sideways(int way, int modifiers) {
    if (!actions.hasSelection()) {
      scene.viewport().scroll(way * SCROLL_PIXELS, 0);
    } else if ((modifiers & SWT.MOD1) != 0) {
      actions.nudge(way);
    } else {
      actions.nudge(way * ((modifiers & SWT.SHIFT) != 0 ? 10 : 60));
    }
  }
}
