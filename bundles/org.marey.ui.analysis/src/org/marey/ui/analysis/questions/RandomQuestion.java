package org.marey.ui.analysis.questions;

import java.util.List;
import org.eclipse.swt.widgets.Text;
import org.marey.analysis.disruption.RandomDelays;
import org.marey.base.InputException;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.analysis.reply.Reply;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.typed.TypedValues;

/** Shows which trains and stations suffer most from small delays. */
final class RandomQuestion implements Question {
  private Text percent;
  private Text minutes;
  private Text hold;
  private Text punctual;
  private Text seed;

  @Override
  public String id() {
    return "random";
  }

  @Override
  public String title() {
    return "What if delays are random?";
  }

  @Override
  public String hint() {
    return "Runs the timetable "
        + RandomDelays.DEFAULT.runs()
        + " times with random delays and all orders kept, and gives the punctuality, and the trains and places that spread and suffer the most delay.";
  }

  @Override
  public void build(QuestionForm form) {
    percent = form.text("Late trains (%)", Integer.toString(RandomDelays.DEFAULT.percent()), "");
    minutes = form.text("Mean minutes", TypedValues.format(RandomDelays.DEFAULT.mean() / 60.0), "");
    hold = form.text("Hold connections (s)", Integer.toString(RandomDelays.DEFAULT.hold()), "");
    punctual =
        form.text("Punctual within (s)", Integer.toString(RandomDelays.DEFAULT.punctual()), "");
    seed = form.text("Seed", Long.toString(RandomDelays.DEFAULT.seed()), "");
  }

  @Override
  public Work prepare(PlanDocument document) throws InputException {
    List<Schedule> timetable = document.shown().schedules();
    RandomDelays delays =
        new RandomDelays(
            RandomDelays.DEFAULT.runs(),
            TypedValues.whole(percent.getText()),
            TypedValues.duration(minutes.getText(), 60),
            TypedValues.whole(seed.getText()),
            TypedValues.duration(hold.getText(), 1),
            TypedValues.duration(punctual.getText(), 1));
    return inquiry -> new Reply(delays.through(timetable, inquiry));
  }
}
