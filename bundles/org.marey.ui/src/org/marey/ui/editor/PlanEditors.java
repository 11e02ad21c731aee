package org.marey.ui.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.marey.io.PlanFiles;
import org.marey.model.Plan;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.PlanInput;

/** Opens plans in the workbench, and finds the one that the user is working on. */
public final class PlanEditors {
  /** The layout in which plans are shown. */
  public static final String PERSPECTIVE = "org.marey.ui.planning";

  private PlanEditors() {}

  /** The editor on top. */
  public static Optional<PlanEditor> activeEditor() {
    return Optional.ofNullable(page())
        .map(IWorkbenchPage::getActiveEditor)
        .filter(PlanEditor.class::isInstance)
        .map(PlanEditor.class::cast);
  }

  /** The document of the editor on top. */
  public static Optional<PlanDocument> activeDocument() {
    return activeEditor().map(PlanEditor::document);
  }

  /** Those of all editors. */
  public static List<PlanDocument> openDocuments() {
    return Arrays.stream(page().getEditorReferences())
        .map(reference -> reference.getEditor(false))
        .filter(Objects::nonNull)
        .map(editor -> ((PlanEditor) editor).document())
        .toList();
  }

  /** Opens a plan file, a workbook or a folder of tables, or tells the user why it cannot. */
  public static void open(Path path) {
    Path given = path.toAbsolutePath().normalize();
    Path file = PlanFiles.isTableOfPlan(given) ? given.getParent() : given;
    openDocuments().stream()
        .filter(document -> file.equals(document.file().orElse(null)))
        .findFirst()
        .or(() -> read(file).map(plan -> new PlanDocument(plan, file)))
        .ifPresent(
            document -> {
              RecentFiles.add(file);
              open(document);
            });
  }

  /** Opens the plan without its file, so that saving asks for a new one. */
  public static void openCopy(Path file) {
    read(file).ifPresent(plan -> open(new PlanDocument(plan, null)));
  }

  /** Opens a valid plan that no file holds yet. */
  public static PlanDocument openUnsaved(Plan plan) {
    PlanDocument document = new PlanDocument(plan, null);
    open(document);
    document.markUnsaved();
    return document;
  }

  /** Brings the document's editor to the top, opening one if need be. */
  public static void open(PlanDocument document) {
    page()
        .setPerspective(
            PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(PERSPECTIVE));
    try {
      page().openEditor(new PlanInput(document), PlanEditor.ID);
    } catch (PartInitException fault) {
      throw new IllegalStateException("The plan editor is not installed", fault);
    }
  }

  private static Optional<Plan> read(Path file) {
    return PlanReading.read(page().getWorkbenchWindow().getShell(), file, "Cannot open the plan");
  }

  private static IWorkbenchPage page() {
    IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
    return windows.length == 0 ? null : windows[0].getActivePage();
  }
}
