package org.marey.ui.exchange.imports;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.marey.base.InputException;
import org.marey.io.published.gtfs.FeedProgress;

/** Runs a page's reads off the UI thread. A new read, or closing the page, stops the one before. */
final class BackgroundReads {
  /** Lets the user finish typing. */
  private static final int DELAY_MILLIS = 300;

  /** Touches no widget. */
  @FunctionalInterface
  interface Work<T> {
    T run(FeedProgress progress) throws InputException;
  }

  private final Label status;
  private final Display display;
  private Job current;

  /** The label tells how far the read has come. */
  BackgroundReads(Label status) {
    this.status = status;
    display = status.getDisplay();
    status.addDisposeListener(event -> stop());
  }

  /** One of the two consumers is called on the UI thread, unless the read is stopped first. */
  <T> void start(Work<T> work, Consumer<T> done, Consumer<String> failed) {
    stop();
    status.setText("Reading…");
    current =
        new Job("Reading") {
          private int shown = -1;

          @Override
          protected IStatus run(IProgressMonitor monitor) {
            try {
              T result = work.run((file, percent) -> report(monitor, file, percent));
              tell(this, "", () -> done.accept(result));
            } catch (InputException fault) {
              tell(this, "", () -> failed.accept(fault.getMessage()));
            } catch (CancellationException stopped) {
              return Status.CANCEL_STATUS;
            }
            return Status.OK_STATUS;
          }

          private void report(IProgressMonitor monitor, String file, int percent) {
            if (monitor.isCanceled()) {
              throw new CancellationException();
            }
            if (percent != shown) {
              shown = percent;
              tell(this, "Reading " + file + ": " + percent + "%", () -> {});
            }
          }
        };
    current.setSystem(true);
    current.schedule(DELAY_MILLIS);
  }

  void stop() {
    if (current != null) {
      current.cancel();
      current = null;
    }
  }

  private void tell(Job job, String text, Runnable then) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (job == current) {
              status.setText(text);
              then.run();
            }
          });
    }
  }
}
