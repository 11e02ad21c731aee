package org.marey.ui.analysis;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.marey.analysis.Inquiry;
import org.marey.analysis.InquiryListener;
import org.marey.base.InputException;
import org.marey.solver.SolveOptions;
import org.marey.solver.plugins.PluginException;
import org.marey.ui.analysis.questions.Question;
import org.marey.ui.analysis.reply.Reply;

/** Answers one question in the background, and tells its listener on the UI thread. */
final class QuestionJob implements InquiryListener {
  /** Hears nothing more once the question is abandoned. */
  interface Listener {
    void progressed(String step, double share);

    /** {@code cutShort} says whether a stop or the time limit has ended any of its work. */
    void answered(Reply reply, boolean cutShort);

    void failed(String message);
  }

  private final Display display = Display.getCurrent();
  private final Listener listener;
  private final AtomicReference<Runnable> pending = new AtomicReference<>();
  private volatile boolean stopped;
  private boolean abandoned;

  QuestionJob(Listener listener) {
    this.listener = listener;
  }

  void start(Question.Work work, SolveOptions options, Duration limit) {
    Job job =
        Job.createSystem(
            "Answering a question",
            monitor -> {
              try {
                Inquiry inquiry = new Inquiry(options, this).within(limit);
                Reply reply = work.run(inquiry);
                tell(() -> listener.answered(reply, inquiry.wasCutShort()));
              } catch (InputException | PluginException fault) {
                tell(() -> listener.failed(fault.getMessage()));
              } catch (RuntimeException | LinkageError | OutOfMemoryError fault) {
                // Whatever went wrong, the view must not wait for ever.
                ILog.of(QuestionJob.class).error("A question failed", fault);
                tell(() -> listener.failed("Marey failed: " + fault));
              }
            });
    job.setPriority(Job.INTERACTIVE);
    job.schedule();
  }

  /** It ends soon, with what it knows. */
  void stop() {
    stopped = true;
  }

  void abandon() {
    stopped = true;
    abandoned = true;
  }

  @Override
  public void progressed(String step, double share) {
    // A busy UI thread takes only the latest report.
    if (pending.getAndSet(() -> listener.progressed(step, share)) == null) {
      tell(() -> pending.getAndSet(null).run());
    }
  }

  @Override
  public boolean isCancelled() {
    return stopped || display.isDisposed();
  }

  private void tell(Runnable news) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!abandoned) {
              news.run();
            }
          });
    }
  }
}
