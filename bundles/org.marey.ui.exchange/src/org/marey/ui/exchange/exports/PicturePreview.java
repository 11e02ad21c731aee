package org.marey.ui.exchange.exports;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.marey.base.InputException;
import org.marey.diagram.print.Picture;
import org.marey.ui.widgets.Styles;

/** Shows what an export would write. It is drawn off the UI thread, for the latest choice only. */
final class PicturePreview {
  private static final int WIDTH = 600;
  private static final int HEIGHT = 425;

  private final Canvas canvas;
  private final Display display;
  private final ExecutorService painter = Executors.newSingleThreadExecutor();
  private volatile Picture latest;
  private Image image;
  private String words = "Drawing the preview…";

  PicturePreview(Composite parent) {
    canvas = new Canvas(parent, SWT.BORDER | SWT.DOUBLE_BUFFERED);
    display = canvas.getDisplay();
    canvas.setBackground(Styles.PAPER);
    canvas.setForeground(Styles.MUTED);
    GridDataFactory.swtDefaults().hint(WIDTH, HEIGHT).applyTo(canvas);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addDisposeListener(
        event -> {
          latest = null;
          painter.shutdown();
          replace(null);
        });
  }

  /** The file's ending says whether there are pages. */
  void show(Picture picture, Path file) {
    latest = picture;
    painter.execute(
        () -> {
          try {
            if (latest == picture) {
              take(
                  picture,
                  new ImageData(new ByteArrayInputStream(picture.preview(file, WIDTH, HEIGHT))),
                  "");
            }
          } catch (InputException refusal) {
            take(picture, null, refusal.getMessage());
          }
        });
  }

  private void take(Picture picture, ImageData pixels, String otherWords) {
    if (latest == picture && !display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (latest == picture) {
              words = otherWords;
              replace(pixels == null ? null : new Image(display, pixels));
              canvas.redraw();
            }
          });
    }
  }

  private void replace(Image other) {
    if (image != null) {
      image.dispose();
    }
    image = other;
  }

  private void paint(GC gc) {
    if (image == null) {
      gc.drawText(words.replace("; ", ";\n"), 12, 12, true);
    } else {
      gc.drawImage(
          image, (WIDTH - image.getBounds().width) / 2, (HEIGHT - image.getBounds().height) / 2);
    }
  }
}
