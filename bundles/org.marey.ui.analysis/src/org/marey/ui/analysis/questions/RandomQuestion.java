package org.marey.ui.analysis.questions;

import java.util.List;
import org.eclipse.swt.widgets.Text;
import org.marey.analysis.disruption.RandomDelays;
import org.marey.base.InputException;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.analysis.reply.Reply;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.typed.Typed;

/** Shows which trains and stations suffer most from small delays. */
final class RandomQuestion implements Question {
  private Text percent;
  private Text minutes;
  private Text seed;

  @Override
  public String id() {
    return "random";
  }

  @Override
  public String title() {
    return "What if trains are late at random?";
  }

  @Override
  public String hint() {
    return "Runs the timetable "
        + RandomDelays.DEFAULT.runs()
        + " times with random delays and all orders kept, and gives the mean knock-on delay by train and station.";
  }

  @Override
  public void build(Fields form) {
    percent = form.text("Late trains (%)", Integer.toString(RandomDelays.DEFAULT.percent()), "");
    minutes = form.text("Mean minutes", Typed.format(RandomDelays.DEFAULT.mean() / 60.0), "");
    seed = form.text("Seed", Long.toString(RandomDelays.DEFAULT.seed()), "");
  }

  @Override
  public Work prepare(PlanDocument document) throws InputException {
    List<Schedule> timetable = document.shown().schedules();
    RandomDelays delays =
        new RandomDelays(
            RandomDelays.DEFAULT.runs(),
            Typed.whole(percent.getText()),
            Typed.duration(minutes.getText(), 60),
            Typed.whole(seed.getText()));
    return inquiry -> new Reply(delays.through(timetable, inquiry));
  }
}
