package org.marey.ui.diagram.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.marey.diagram.View;
import org.marey.diagram.draw.Box;

class WindowTest {
  private final Window window = new Window();

  @BeforeEach
  void showAMorning() {
    window.resize(new Box(0, 0, 1100, 500));
    window.hold(100, 20_000, 90_000, 200);
    window.showTimes(30_000, 40_000);
  }

  @Test
  void zoomsEachAxisAloneAboutThePointer() {
    View before = window.view();

    window.zoomTime(2, 350);

    assertEquals(before.place(), window.view().place());
    assertEquals(350, window.view().x(before.time().value(350)), 1e-6);
    assertEquals(2 * before.time().unit(), window.view().time().unit(), 1e-9);
    View zoomed = window.view();

    window.zoomPlaces(3, 200);

    assertEquals(zoomed.time(), window.view().time());
    assertEquals(200, window.view().y(zoomed.place().value(200)), 1e-6);
  }

  @Test
  void zoomsOutNoFurtherThanTheWholeLine() {
    View fitted = window.view();

    window.zoomPlaces(3, 400);
    window.zoomPlaces(0.01, 100);

    assertEquals(fitted, window.view());
  }

  @Test
  void scrollsPastMidnightButNotWithoutEnd() {
    window.scroll(1e9, 1e9);

    assertEquals(90_000 + 7200, window.view().time().to(), 1e-6);
    assertEquals(0, window.view().place().from());
  }

  @Test
  void revealsOnlyWhatIsNotInView() {
    View before = window.view();
    window.reveal(33_000, Double.NaN);
    assertEquals(before, window.view());

    window.reveal(60_000, 0.5);
    assertEquals(600, window.view().x(60_000), 1e-6);
  }
}
