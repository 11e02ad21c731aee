package org.marey.ui.diagram.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.marey.base.Clock;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.traffic.TrainPath;
import org.marey.ui.diagram.paint.ScreenResources;
import org.marey.ui.diagram.scene.ChartScene;
import org.marey.ui.document.DiagramPlace;
import org.marey.ui.document.TrainRef;

/**
 * Jumps to a train, or to a time, as that is typed into a field of the bar. Enter returns to the
 * chart.
 */
final class TrainFinder {
  private final ChartScene scene;
  private final Consumer<DiagramPlace> reveal;
  private final Text field;

  /** It reveals on its own page, since the document would turn pages and take the focus away. */
  TrainFinder(Composite bar, ChartScene scene, Control chart, Consumer<DiagramPlace> reveal) {
    this.reveal = reveal;
    this.scene = scene;
    field = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH);
    field.setMessage("Train or time");
    field.setToolTipText("Jump to a train by its name, or to a time such as 8:30 (Ctrl+F)");
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.CENTER)
        .grab(true, false)
        .hint(125, SWT.DEFAULT)
        .minSize(50, 0)
        .applyTo(field);
    field.addModifyListener(
        event ->
            field.setForeground(
                jump(field.getText().strip()) ? null : ScreenResources.color(Colour.ALERT)));
    field.addListener(SWT.DefaultSelection, event -> chart.setFocus());
  }

  void focus() {
    field.setFocus();
    field.selectAll();
  }

  private boolean jump(String typed) {
    if (typed.isEmpty()) {
      return true;
    }
    String wanted = typed.toLowerCase(Locale.ROOT);
    TrainRef train =
        scene.everything().paths().stream()
            .filter(path -> lower(path).contains(wanted))
            .min(
                Comparator.comparing((TrainPath path) -> !lower(path).equals(wanted))
                    .thenComparing(path -> !lower(path).startsWith(wanted))
                    .thenComparingInt(TrainPath::start))
            .map(scene::ref)
            .orElse(null);
    if (train != null) {
      scene.document().select(List.of(train), scene);
      reveal.accept(DiagramPlace.of(train));
    } else if (typed.matches("\\d{1,3}:[0-5]\\d")) {
      reveal.accept(new DiagramPlace(null, null, Clock.parse(typed)));
    } else {
      return false;
    }
    return true;
  }

  private static String lower(TrainPath path) {
    return path.name().toLowerCase(Locale.ROOT);
  }
}
