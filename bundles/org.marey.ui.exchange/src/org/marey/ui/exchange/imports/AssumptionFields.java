package org.marey.ui.exchange.imports;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.marey.base.Limits;
import org.marey.io.published.Assumptions;
import org.marey.io.published.single.SingleTrack;
import org.marey.ui.widgets.Form;

/** Adds to a form the rows in which the assumptions of an import are set. */
final class AssumptionFields {
  private static final int STRETCHES = 3;

  private final Combo singleTrack;
  private final Text stretches;
  private final Button fitTracks;
  private final Spinner tracks;
  private final Spinner headway;
  private final Button fitHeadway;
  private final Spinner dwell;
  private final Spinner maxDwell;
  private final Spinner margin;
  private final Spinner slowdown;
  private final Combo windows;

  AssumptionFields(Form form) {
    Assumptions usual = Assumptions.DEFAULT;
    int most = Assumptions.MOST_SECONDS;
    singleTrack =
        form.choice(
            "Single track",
            List.of("As in the source", "Everywhere", "Where it looks so", "Between stations"),
            0);
    stretches = form.text("Between", "", "Ash..Birch; Elm..Fir");
    stretches.setEnabled(false);
    singleTrack.addListener(
        SWT.Selection, event -> stretches.setEnabled(singleTrack.getSelectionIndex() == STRETCHES));
    fitTracks = form.check("Take the stations' tracks from the source", true);
    tracks = form.number("Tracks each way", usual.tracks(), 1, Limits.TRACKS, 1);
    tracks.setEnabled(false);
    fitTracks.addListener(SWT.Selection, event -> tracks.setEnabled(!fitTracks.getSelection()));
    fitHeadway = form.check("Fit the headway to the published trains", true);
    headway = form.number("Headway (s)", Assumptions.USUAL_HEADWAY, 1, most, 10);
    headway.setEnabled(false);
    fitHeadway.addListener(SWT.Selection, event -> headway.setEnabled(!fitHeadway.getSelection()));
    form.heading("Trains");
    dwell = form.number("Dwell (s)", usual.dwell(), 0, most, 10);
    dwell.setToolTipText("At a stop for which only one time is published");
    maxDwell = form.number("Longest dwell (s)", usual.maxDwell(), 1, most, 60);
    margin = form.number("May run quicker (%)", usual.margin(), 0, Assumptions.MOST_MARGIN, 1);
    slowdown = form.number("May run slower (%)", usual.slowdown(), 0, Assumptions.MOST_SLOWDOWN, 5);
    windows =
        form.choice(
            "Never leave early",
            List.of("At any stop", "At the first station"),
            usual.windows().ordinal());
  }

  SingleTrack singleTrack() {
    List<String> choices =
        switch (singleTrack.getSelectionIndex()) {
          case 1 -> List.of(SingleTrack.ALL);
          case 2 -> List.of(SingleTrack.INFERRED);
          case STRETCHES ->
              Stream.of(stretches.getText().split(";"))
                  .map(String::strip)
                  .filter(text -> !text.isEmpty())
                  .toList();
          default -> List.of();
        };
    return new SingleTrack(choices, !fitTracks.getSelection());
  }

  Assumptions value() {
    return new Assumptions(
        fitTracks.getSelection() ? Assumptions.DEFAULT.tracks() : tracks.getSelection(),
        fitHeadway.getSelection() ? null : headway.getSelection(),
        dwell.getSelection(),
        maxDwell.getSelection(),
        margin.getSelection(),
        slowdown.getSelection(),
        Assumptions.Windows.values()[windows.getSelectionIndex()]);
  }
}
