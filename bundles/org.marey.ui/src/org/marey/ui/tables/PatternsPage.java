package org.marey.ui.tables;

import java.util.List;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.ColorDialog;
import org.marey.model.Line;
import org.marey.model.PatternCall;
import org.marey.model.StoppingPattern;
import org.marey.planning.edits.PatternEdits;
import org.marey.ui.typed.TypedValues;
import org.marey.ui.widgets.Icon;
import org.marey.ui.widgets.Styles;

/** Shows the line's stopping patterns, and the calls of the selected one. */
public final class PatternsPage extends TablePage<StoppingPattern> {
  @Override
  void createTables() {
    LineTables tables = new LineTables(document());
    Pane<StoppingPattern> patterns =
        addMain(
            "Patterns",
            "Pattern",
            tables.patterns(),
            "A route with its stops and times. Series and trains follow a pattern.");
    offerDuplicate();
    patterns.rowButton(
        "Add the Return Direction",
        Icon.REVERSE,
        null,
        () -> reverse(patterns.sheet.selectedRows()));
    patterns.rowButton(
        "Colour…", Icon.COLOUR, null, () -> colour(patterns.sheet.selectedRows(), tables));
    Pane<PatternCall> calls =
        addDetails(
            pattern -> "Calls of " + pattern.getName(),
            62,
            tables.calls(this::current),
            "Running times are from the station before. Type 150 or 2 min 30 s, or paste cells.");
    calls.rowButton("Stop or Pass", Icon.STATION, null, () -> toggle(calls.sheet.selectedRows()));
    calls.button("Speed…", Icon.SPEED, this::setSpeed);
  }

  private void setSpeed() {
    StoppingPattern pattern = current();
    InputDialog dialog =
        new InputDialog(
            getSite().getShell(),
            "Running Times from a Speed",
            "Average speed between stations, in km/h:",
            "" + PatternEdits.USUAL_SPEED,
            null);
    if (pattern != null && dialog.open() == Window.OK) {
      document()
          .edit(
              "Change speed",
              () -> PatternEdits.setSpeed(pattern, TypedValues.decimal(dialog.getValue())));
    }
  }

  private void reverse(List<StoppingPattern> patterns) {
    document()
        .edit(
            "Add the Return Direction",
            () -> {
              List<StoppingPattern> copies =
                  patterns.stream().map(PatternEdits::copyReversed).toList();
              document().showLine((Line) copies.get(0).eContainer());
              document().select(copies, this);
            });
  }

  private void toggle(List<PatternCall> calls) {
    boolean stops = calls.get(0).getMaxDwell() == 0;
    document()
        .edit(
            stops ? "Stop" : "Pass",
            () -> calls.forEach(call -> PatternEdits.setStops(call, stops)));
  }

  private void colour(List<StoppingPattern> patterns, LineTables tables) {
    ColorDialog dialog = new ColorDialog(getSite().getShell());
    dialog.setText("Colour of " + patterns.get(0).getName());
    dialog.setRGB(Styles.colour(tables.colour(patterns.get(0))).getRGB());
    RGB chosen = dialog.open();
    if (chosen != null) {
      String colour = "#%02X%02X%02X".formatted(chosen.red, chosen.green, chosen.blue);
      document()
          .edit("Change colour", () -> patterns.forEach(pattern -> pattern.setColour(colour)));
    }
  }
}
