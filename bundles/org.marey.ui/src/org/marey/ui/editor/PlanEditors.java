package org.marey.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.PlanInput;
import org.marey.ui.widgets.Faults;

/** Opens plans in the workbench, and finds the one that the user is working on. */
public final class PlanEditors {
  private PlanEditors() {}

  /** The document of the editor on top. */
  public static Optional<PlanDocument> activeDocument() {
    return Optional.ofNullable(page())
        .map(IWorkbenchPage::getActiveEditor)
        .map(IEditorPart::getEditorInput)
        .map(input -> input.getAdapter(PlanDocument.class));
  }

  /** Opens a plan file, a workbook or a folder of tables, or tells the user why it cannot. */
  public static void open(Path file) {
    try {
      throw new InputException(file + ": no reader is installed");
    } catch (InputException fault) {
      Faults.show(page().getWorkbenchWindow().getShell(), "Cannot open the plan", fault);
    }
  }

  /** Opens a valid plan that no file holds yet. */
  public static PlanDocument openUnsaved(Plan plan) {
    PlanDocument document = new PlanDocument(plan, null);
    document.markUnsaved();
    open(document);
    return document;
  }

  private static void open(PlanDocument document) {
    try {
      page().openEditor(new PlanInput(document), PlanEditor.ID);
    } catch (PartInitException fault) {
      throw new IllegalStateException("The plan editor is not installed", fault);
    }
  }

  private static IWorkbenchPage page() {
    IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
    return windows.length == 0 ? null : windows[0].getActivePage();
  }
}
