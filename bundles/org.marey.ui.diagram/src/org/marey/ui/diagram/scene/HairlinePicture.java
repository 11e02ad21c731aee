package org.marey.ui.diagram.scene;

import java.util.List;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.graphics.Image;
import org.marey.diagram.Chart;
import org.marey.diagram.Scale;
import org.marey.diagram.TimeDistanceChart;
import org.marey.diagram.View;
import org.marey.diagram.draw.Box;
import org.marey.diagram.traffic.TrainPath;
import org.marey.ui.diagram.paint.Hairlines;

/**
 * Paints the grid and all paths as one cached image while too many trains are in view for their own
 * figures to be quick.
 */
final class HairlinePicture {
  /** Up to so many in view, the trains' own figures are quick enough. */
  private static final int MOST_CALLS = 1000;

  private final ChartScene scene;
  private Image picture;

  HairlinePicture(ChartScene scene) {
    this.scene = scene;
  }

  /** Returns false, having painted nothing, if the trains in view are few. */
  boolean paint(Graphics graphics) {
    Chart chart = scene.chart();
    View view = scene.view();
    Box plot = view.plot();
    if (picture == null) {
      List<TrainPath> paths = chart instanceof TimeDistanceChart ? chart.inView(view) : List.of();
      if (paths.stream().mapToDouble(path -> callsInView(path, view.time())).sum() <= MOST_CALLS) {
        return false;
      }
      picture =
          Hairlines.picture(
              plot,
              surface -> {
                chart.paintGround(surface, view);
                scene.sheet().paintCompared(surface, view);
                paths.forEach(path -> chart.paintTrain(surface, view, path, scene.emphasis(path)));
              });
    }
    graphics.drawImage(picture, (int) plot.x(), (int) plot.y());
    return true;
  }

  boolean isShown() {
    return picture != null;
  }

  private static double callsInView(TrainPath path, Scale time) {
    double seen = Math.min(path.end(), time.to()) - Math.max(path.start(), time.from());
    return (path.lastShown() - path.firstShown() + 1)
        * Math.max(0, seen)
        / Math.max(1, path.end() - path.start());
  }

  void forget() {
    if (picture != null) {
      picture.dispose();
      picture = null;
    }
  }
}
