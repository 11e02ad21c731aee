package org.marey.ui.diagram.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.marey.diagram.View;
import org.marey.diagram.draw.Box;

class ViewportTest {
  private final Viewport viewport = new Viewport();

  @BeforeEach
  void showAMorning() {
    viewport.resize(new Box(0, 0, 1100, 500));
    viewport.hold(100, 20_000, 90_000, 200);
    viewport.showTimes(30_000, 40_000);
  }

  @Test
  void zoomsEachAxisAloneAboutThePointer() {
    View before = viewport.view();

    viewport.zoomTime(2, 350);

    assertEquals(before.place(), viewport.view().place());
    assertEquals(350, viewport.view().x(before.time().value(350)), 1e-6);
    assertEquals(2 * before.time().unit(), viewport.view().time().unit(), 1e-9);
    View zoomed = viewport.view();

    viewport.zoomPlaces(3, 200);

    assertEquals(zoomed.time(), viewport.view().time());
    assertEquals(200, viewport.view().y(zoomed.place().value(200)), 1e-6);
  }

  @Test
  void zoomsOutNoFurtherThanTheWholeLine() {
    View fitted = viewport.view();

    viewport.zoomPlaces(3, 400);
    viewport.zoomPlaces(0.01, 100);

    assertEquals(fitted, viewport.view());
  }

  @Test
  void scrollsPastMidnightButNotWithoutEnd() {
    viewport.scroll(1e9, 1e9);

    assertEquals(90_000 + 7200, viewport.view().time().to(), 1e-6);
    assertEquals(0, viewport.view().place().from());
  }

  @Test
  void revealsOnlyWhatIsNotInView() {
    View before = viewport.view();
    viewport.reveal(33_000, Double.NaN);
    assertEquals(before, viewport.view());

    viewport.reveal(60_000, 0.5);
    assertEquals(600, viewport.view().x(60_000), 1e-6);
  }
}
