package org.marey.app.dialogs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.marey.model.Dispatch;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.Plugins;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.solve.SolveSettings;
import org.marey.ui.widgets.Form;
import org.marey.ui.widgets.Styles;

/** Chooses among the installed engines, rules and relaxations, and sets the limits. */
public final class SolverSettingsDialog extends Dialog {
  private static final int LONGEST_LIMIT = 7 * 24 * 3600;
  private static final int MOST_ITERATIONS = 10_000;

  private final PlanDocument document;
  private final Map<String, Button> rules = new LinkedHashMap<>();
  private Combo engine;
  private Combo dispatch;
  private Combo relaxation;
  private Spinner timeLimit;
  private Spinner iterations;

  /** The dispatch is that document's; the rest holds for all plans. */
  public SolverSettingsDialog(Shell parent, PlanDocument document) {
    super(parent);
    this.document = document;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Solver Settings");
    SolveSettings settings = SolveSettings.load();
    Form form = new Form(parent);
    engine = plugins(form, "&Engine", Plugins.engines(), settings.engine());
    timeLimit = form.number("&Time limit (s)", settings.timeLimit(), 1, LONGEST_LIMIT, 1);
    dispatch =
        form.choice(
            "&Dispatch",
            List.of(
                "Free: trains may start in any order",
                "Fixed: trains start in the order requested"),
            document.plan().getDispatch().getValue());
    for (Contribution<?> rule : Plugins.rules()) {
      Button box =
          form.check(
              rules.isEmpty() ? "Rules" : "",
              rule.name() + (rule.isExact() ? " (exact)" : ""),
              settings.rules().contains(rule.id()));
      box.setToolTipText(Styles.literal(rule.description()));
      rules.put(rule.id(), box);
    }
    if (!rules.isEmpty()) {
      form.note(
          "Rules forbid some overtakes. One that is not exact may cut off the best timetable.");
    }
    relaxation = plugins(form, "Lower &bound by", Plugins.relaxations(), settings.relaxation());
    iterations = form.number("&Iterations", settings.iterations(), 1, MOST_ITERATIONS, 1);
    return form;
  }

  @Override
  protected void okPressed() {
    new SolveSettings(
            id(engine),
            rules.keySet().stream().filter(rule -> rules.get(rule).getSelection()).toList(),
            timeLimit.getSelection(),
            id(relaxation),
            iterations.getSelection())
        .remember();
    Dispatch chosen = Dispatch.get(dispatch.getSelectionIndex());
    document.edit("Change dispatch", () -> document.plan().setDispatch(chosen));
    super.okPressed();
  }

  private static Combo plugins(
      Form form, String label, List<? extends Contribution<?>> known, String chosen) {
    Combo combo =
        form.choice(
            label,
            known.stream().map(Contribution::name).toList(),
            Math.max(0, known.stream().map(Contribution::id).toList().indexOf(chosen)));
    Label description = form.note("\n");
    ((GridData) description.getLayoutData()).heightHint =
        description.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    Runnable describe =
        () -> {
          if (combo.getSelectionIndex() >= 0) {
            Contribution<?> plugin = known.get(combo.getSelectionIndex());
            combo.setData(plugin.id());
            description.setText(Styles.literal(plugin.description()));
          }
        };
    combo.addListener(SWT.Selection, event -> describe.run());
    describe.run();
    return combo;
  }

  private static String id(Combo plugins) {
    return plugins.getData() instanceof String id ? id : "";
  }
}
