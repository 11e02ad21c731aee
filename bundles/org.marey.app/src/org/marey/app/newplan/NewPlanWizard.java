package org.marey.app.newplan;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.wizard.Wizard;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.planning.edits.PlanEdits;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.editor.PlanEditors;
import org.marey.ui.widgets.Faults;

/** Makes a plan with one line, its stations and its first trains. */
public final class NewPlanWizard extends Wizard {
  private static final int STATIONS = 5;
  private static final int SPACING = 8;
  private static final int HEADWAY = 120;

  private final PlanDocument draft = new PlanDocument(sketch(), null);
  private final TrainsStep trains = new TrainsStep();
  private final StationsStep stations = new StationsStep(draft, trains::suit);

  @Override
  public void addPages() {
    setWindowTitle("New Plan");
    addPage(stations);
    addPage(trains);
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == trains && super.canFinish();
  }

  @Override
  public boolean performFinish() {
    // On a copy, so that a refusal leaves the draft as it was.
    PlanDocument trial = new PlanDocument(EcoreUtil.copy(draft.plan()), null);
    trial.addListener(
        new DocumentListener() {
          @Override
          public void refused(String edit, String reason) {
            Faults.show(getShell(), "Cannot make the plan", reason);
          }
        });
    boolean made =
        trial.edit(
            "New Plan",
            () -> {
              PlanEdits.renameLine(trial.line(), stations.name());
              trial.plan().setName(trial.line().getName());
              trains.addTo(trial.line());
            });
    if (made) {
      PlanEditors.openUnsaved(trial.plan());
    }
    return made;
  }

  private static Plan sketch() {
    Plan plan = MareyFactory.eINSTANCE.createPlan();
    Line line = PlanEdits.addLine(plan, STATIONS);
    for (int index = 0; index < STATIONS; index++) {
      Station station = line.getStations().get(index);
      station.setKm((double) index * SPACING);
      station.setTracks(2);
      station.setHeadway(HEADWAY);
    }
    return plan;
  }
}
