package org.marey.app.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.gef.commands.Command;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.UIElement;
import org.eclipse.ui.services.IEvaluationService;
import org.marey.app.dialogs.AboutDialog;
import org.marey.app.dialogs.PlanDetailsDialog;
import org.marey.app.dialogs.SolverSettingsDialog;
import org.marey.app.manual.ManualWindow;
import org.marey.app.start.Openers;
import org.marey.app.start.StartPerspective;
import org.marey.model.Origin;
import org.marey.model.Timetable;
import org.marey.planning.Timetables;
import org.marey.planning.edits.PlanEdits;
import org.marey.planning.edits.Variants;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.ShownTimes;
import org.marey.ui.editor.DocumentFollower;
import org.marey.ui.editor.PlanEditors;
import org.marey.ui.editor.SolveTriggers;
import org.marey.ui.solve.SolveSettings;
import org.marey.ui.solve.Solving;
import org.marey.ui.tables.SelectionEdits;
import org.marey.ui.widgets.Actions;
import org.marey.ui.widgets.Styles;

/** Says what the commands of plugin.xml do, and when they are enabled. */
public final class Commands implements DocumentListener {
  private static final String OWN = "org.marey.app.";
  private static final String AFTER_EACH_EDIT = OWN + "solveAfterEachEdit";
  private static final int NEW_LINE_STATIONS = 3;

  private final IWorkbenchWindow window;
  private final DocumentFollower follower;
  private final List<DocumentHandler> handlers = new ArrayList<>();

  /** For that window. */
  public Commands(IWorkbenchWindow window) {
    this.window = window;
    follower = new DocumentFollower(window, this, document -> changed(Set.of()));
  }

  /** Activates the handlers, for as long as the window lives. */
  public void install() {
    always(OWN + "new", () -> Openers.newPlan(window.getShell()));
    always(OWN + "open", () -> Openers.openFile(window.getShell()));
    always(OWN + "openFolder", () -> Openers.openFolder(window.getShell()));
    always(OWN + "startPage", () -> StartPerspective.show(window));
    always(OWN + "resetLayout", () -> window.getActivePage().resetPerspective());
    always(OWN + "manual", ManualWindow::show);
    always(OWN + "about", () -> new AboutDialog(window.getShell()).open());
    on(
        OWN + "close",
        document -> true,
        document ->
            PlanEditors.activeEditor()
                .ifPresent(editor -> window.getActivePage().closeEditor(editor, true)));
    installUndo();
    installPlan();
    installSolve();
    follower.start();
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    solverChanged();
    refresh(IWorkbenchCommandConstants.EDIT_UNDO);
    refresh(IWorkbenchCommandConstants.EDIT_REDO);
    refresh(AFTER_EACH_EDIT);
  }

  @Override
  public void solverChanged() {
    boolean changed = false;
    for (DocumentHandler handler : handlers) {
      changed |= handler.update();
    }
    if (changed) {
      // Buttons do not listen to their handlers.
      window.getService(IEvaluationService.class).requestEvaluation(OWN + "document");
    }
  }

  private void installUndo() {
    on(
            IWorkbenchCommandConstants.EDIT_UNDO,
            document -> document.commandStack().canUndo(),
            document -> document.commandStack().undo())
        .appears(
            (document, element) ->
                name(
                    element,
                    "&Undo",
                    document == null ? null : document.commandStack().getUndoCommand()));
    on(
            IWorkbenchCommandConstants.EDIT_REDO,
            document -> document.commandStack().canRedo(),
            document -> document.commandStack().redo())
        .appears(
            (document, element) ->
                name(
                    element,
                    "&Redo",
                    document == null ? null : document.commandStack().getRedoCommand()));
  }

  private void installPlan() {
    Predicate<PlanDocument> any = document -> true;
    Predicate<PlanDocument> stored = document -> document.timetable() != null;
    on(
        OWN + "planDetails",
        any,
        document -> new PlanDetailsDialog(window.getShell(), document).open());
    on(
        OWN + "addLine",
        any,
        document ->
            document.edit(
                "Add Line",
                () -> document.showLine(PlanEdits.addLine(document.plan(), NEW_LINE_STATIONS))));
    on(OWN + "renameLine", any, document -> SelectionEdits.rename(document, document.line()));
    on(
        OWN + "deleteLine",
        document -> document.plan().getLines().size() > 1,
        document -> SelectionEdits.delete(document, List.of(document.line())));
    on(
        OWN + "keepTimetable",
        document -> !document.network().trains().isEmpty(),
        Commands::keepTimetable);
    on(
        OWN + "renameTimetable",
        stored,
        document -> SelectionEdits.rename(document, document.timetable()));
    on(
        OWN + "deleteTimetable",
        stored,
        document -> SelectionEdits.delete(document, List.of(document.timetable())));
  }

  private void installSolve() {
    Predicate<PlanDocument> ready =
        document -> !document.network().trains().isEmpty() && !Solving.of(document).isRunning();
    on(OWN + "solve", ready, SolveTriggers::solve);
    on(
        OWN + "bound",
        ready,
        document -> {
          Solving.of(document).bound(SolveSettings.load());
          // Only that view tells what comes of it.
          Actions.showView("org.marey.ui.solver");
        });
    on(
        OWN + "stop",
        document -> Solving.of(document).isRunning(),
        document -> Solving.of(document).stop());
    on(
        OWN + "solverSettings",
        document -> true,
        document -> new SolverSettingsDialog(window.getShell(), document).open());
    on(
            AFTER_EACH_EDIT,
            document -> true,
            document -> {
              SolveSettings.setSolvingAfterEachEdit(!SolveSettings.isSolvingAfterEachEdit());
              refresh(AFTER_EACH_EDIT);
            })
        .appears((document, element) -> element.setChecked(SolveSettings.isSolvingAfterEachEdit()));
  }

  private static void keepTimetable(PlanDocument document) {
    Timetable original =
        document.shown().source() == ShownTimes.Source.STORED
            ? document.timetable()
            : Timetables.of("", Origin.EDITED, document.shown().schedules());
    SelectionEdits.askName("Keep a Copy of the Timetable", "Variant 1")
        .ifPresent(
            name -> {
              // The copy does not go on show, where the next drag would change it.
              List<String> kept = new ArrayList<>();
              document.edit(
                  "Keep a Copy",
                  () -> kept.add(Variants.keepCopy(document.plan(), original, name).getName()));
              kept.forEach(
                  copy ->
                      document.announce(
                          "Kept a copy, “" + copy + "”. Analyse > What Changed compares with it."));
            });
  }

  private static void name(UIElement element, String verb, Command command) {
    String what = command == null || command.getLabel() == null ? "" : " " + command.getLabel();
    element.setText(verb + Styles.literal(what));
    element.setTooltip(verb.substring(1) + what);
  }

  private void refresh(String commandId) {
    window.getService(ICommandService.class).refreshElements(commandId, null);
  }

  private void always(String commandId, Runnable work) {
    activate(commandId, document -> true, document -> work.run());
  }

  private DocumentHandler on(
      String commandId, Predicate<PlanDocument> enabled, Consumer<PlanDocument> work) {
    return activate(commandId, document -> document != null && enabled.test(document), work);
  }

  private DocumentHandler activate(
      String commandId, Predicate<PlanDocument> enabled, Consumer<PlanDocument> work) {
    DocumentHandler handler = new DocumentHandler(follower::document, enabled, work);
    handlers.add(handler);
    window.getService(IHandlerService.class).activateHandler(commandId, handler);
    return handler;
  }
}
