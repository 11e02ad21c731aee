package org.marey.ui.diagram.chart;

import org.eclipse.gef.KeyHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.marey.diagram.draw.Box;
import org.marey.ui.diagram.overlay.Overlay;
import org.marey.ui.diagram.scene.Scene;
import org.marey.ui.diagram.scene.Window;

/** The keys of a chart that are not commands of the workbench. */
final class ChartKeys extends KeyHandler {
  private static final int SCROLL_PIXELS = 48;

  private final Scene scene;
  private final TrainDeeds deeds;

  ChartKeys(Scene scene, TrainDeeds deeds) {
    this.scene = scene;
    this.deeds = deeds;
  }

  @Override
  public boolean keyPressed(KeyEvent event) {
    Window window = scene.window();
    Box plot = scene.view().plot();
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> sideways(-1, event.stateMask);
      case SWT.ARROW_RIGHT -> sideways(1, event.stateMask);
      case SWT.ARROW_UP -> deeds.step(-1);
      case SWT.ARROW_DOWN -> deeds.step(1);
      case SWT.PAGE_UP -> window.scroll(-plot.width() * 0.9, 0);
      case SWT.PAGE_DOWN -> window.scroll(plot.width() * 0.9, 0);
      case SWT.ESC -> Overlay.of(scene.document()).clear();
      default -> {
        return typed(event.character, plot.x() + plot.width() / 2);
      }
    }
    return true;
  }

  private boolean typed(char character, double middle) {
    switch (character) {
      case 'p', 'P' -> deeds.pin.run();
      case '+', '=' -> scene.window().zoomTime(Scrolling.ZOOM_STEP, middle);
      case '-' -> scene.window().zoomTime(1 / Scrolling.ZOOM_STEP, middle);
      case 'n', 'N' -> deeds.next.run();
      case '0' -> Framing.fit(scene);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void sideways(int way, int modifiers) {
    if (!deeds.hasSelection()) {
      scene.window().scroll(way * SCROLL_PIXELS, 0);
    } else if ((modifiers & SWT.MOD1) != 0) {
      deeds.nudge(way);
    } else {
      deeds.nudge(way * ((modifiers & SWT.SHIFT) != 0 ? 10 : 60));
    }
  }
}
