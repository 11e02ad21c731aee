package org.marey.ui.exchange.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.marey.diagram.traffic.Traffic;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.io.published.single.SingleTrack;
import org.marey.model.Plan;
import org.marey.ui.widgets.Form;
import org.marey.ui.widgets.Styles;

/** Asks for the stretch and the assumptions of an import, and shows the plan that they give. */
final class PreviewPage extends WizardPage {
  private static final Pattern HEADING = Pattern.compile("(?m)^\\w+:$");

  /** A message may name the command line's option for what is a field here. */
  private static final Pattern OPTION = Pattern.compile(" \\(--[^)]*\\)");

  private record Preview(Imported imported, Traffic traffic) {}

  private final Supplier<LoadedTimetable.Choice> choice;
  private Combo from;
  private Combo to;
  private Button skipFaulty;
  private AssumptionFields assumptions;
  private DiagramPreview diagram;
  private StyledText report;
  private BackgroundReads background;
  private LoadedTimetable source;
  private Plan plan;

  /** The choice is asked for each time that the page comes into view. */
  PreviewPage(Supplier<LoadedTimetable.Choice> choice) {
    super("preview", "Assumptions and preview", null);
    this.choice = choice;
    setDescription("Say what to assume where the source gives no tracks, headways or margins.");
    setPageComplete(false);
  }

  /** As previewed; the page is complete. */
  Plan plan() {
    return plan;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
    Form form = new Form(page, this::refresh);
    GridDataFactory.fillDefaults().applyTo(form);
    from = form.choice("From", List.of(), -1);
    to = form.choice("To", List.of(), -1);
    assumptions = new AssumptionFields(form);
    skipFaulty = form.check("Leave out faulty trips", false);
    skipFaulty.setVisible(false);
    background = new BackgroundReads(form.hint(""));
    SashForm result = new SashForm(page, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(680, 540).applyTo(result);
    diagram = new DiagramPreview(result);
    report = new StyledText(result, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    report.setMargins(10, 8, 10, 8);
    report.setLineSpacing(2);
    report.setScrollbarsMode(SWT.NONE);
    report.setBackground(Styles.PAPER);
    report.setForeground(Styles.INK);
    result.setWeights(2, 1);
    result.setSashWidth(6);
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    source = null;
    show(null, "");
    if (visible) {
      background.start(choice.get()::read, this::take, this::fail);
    } else {
      background.stop();
    }
  }

  private void take(LoadedTimetable read) {
    source = read;
    fill(from, "(start of the line)");
    fill(to, "(end of the line)");
    skipFaulty.setVisible(read.hasFaultyTrains());
    refresh();
  }

  private void fill(Combo end, String whole) {
    String before = end.getText();
    List<String> items = new ArrayList<>(List.of(whole));
    items.addAll(source.stations());
    end.setItems(items.toArray(String[]::new));
    end.setEnabled(items.size() > 1);
    end.select(Math.max(0, items.indexOf(before)));
  }

  private void refresh() {
    if (source == null) {
      return;
    }
    setPageComplete(false);
    LoadedTimetable read = source;
    Stretch stretch = new Stretch(station(from), station(to));
    Assumptions assumed = assumptions.value();
    SingleTrack single = assumptions.singleTrack();
    LoadedTimetable.Options options =
        new LoadedTimetable.Options(skipFaulty.getSelection(), single.keepsTracks());
    background.start(
        progress -> {
          Imported imported =
              single.apply(read.file(), read.toPlan(stretch, assumed, options), assumed);
          return new Preview(imported, DiagramPreview.traffic(imported.plan()));
        },
        preview -> show(preview, withoutOptions(preview.imported.report())),
        this::fail);
  }

  /** A message without the options of the command line that it names. */
  static String withoutOptions(String message) {
    return OPTION
        .matcher(message)
        .replaceAll("")
        .replace("--turns pair", "“Turns” on the first page")
        .replace("--distance-unit", "“Distances” on the first page");
  }

  private static String station(Combo end) {
    return end.getSelectionIndex() > 0 ? end.getText() : null;
  }

  private void fail(String causes) {
    show(null, withoutOptions(causes));
    setErrorMessage("These choices give no plan. The cause is on the right.");
  }

  private void show(Preview preview, String text) {
    plan = preview == null ? null : preview.imported.plan();
    diagram.show(preview == null ? null : preview.traffic);
    report.setText(text);
    HEADING
        .matcher(text)
        .results()
        .forEach(
            found ->
                report.setStyleRange(
                    new StyleRange(
                        found.start(), found.group().length(), Styles.INK, null, SWT.BOLD)));
    ((SashForm) report.getParent())
        .setMaximizedControl(preview == null && !text.isEmpty() ? report : null);
    setErrorMessage(null);
    setPageComplete(preview != null);
  }
}
