package org.marey.ui.exchange.imports;

import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.marey.ui.editor.PlanEditors;

/**
 * An import wizard that extends this has a page that chooses a published timetable, and then the
 * preview.
 */
abstract class PublishedImport extends Wizard implements IImportWizard {
  /** The first page. */
  interface ChoicePage extends IWizardPage {
    /** The page is complete. */
    LoadedTimetable.Choice choice();
  }

  private final PreviewPage preview;

  PublishedImport(String title, ChoicePage first) {
    setWindowTitle(title);
    preview = new PreviewPage(first::choice);
    addPage(first);
    addPage(preview);
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    // What is selected has no bearing on a new plan.
  }

  @Override
  public boolean performFinish() {
    PlanEditors.openUnsaved(preview.plan());
    return true;
  }
}
