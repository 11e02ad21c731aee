package org.marey.app.start;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardCategory;
import org.eclipse.ui.wizards.IWizardDescriptor;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.marey.app.newplan.NewPlanWizard;
import org.marey.ui.editor.PlanEditors;
import org.marey.ui.editor.RecentFiles;
import org.marey.ui.widgets.Actions;
import org.marey.ui.widgets.Faults;

/** Opens, imports or starts a plan, for the start page and the File menu alike. */
public final class Openers {
  private Openers() {}

  /** Runs the New wizard. */
  public static void newPlan(Shell shell) {
    new WizardDialog(shell, new NewPlanWizard()).open();
  }

  /** Asks for a plan file, a workbook, or one table of a folder. */
  public static void openFile(Shell shell) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText("Open Plan");
    dialog.setFilterExtensions(new String[] {"*.marey;*.xlsx;stations.csv;trains.csv", "*"});
    dialog.setFilterNames(new String[] {"Plans, workbooks and tables", "All files"});
    dialog.setFilterPath(RecentFiles.folder());
    open(dialog.open());
  }

  /** Asks for a folder of tables. */
  public static void openFolder(Shell shell) {
    DirectoryDialog dialog = new DirectoryDialog(shell);
    dialog.setText("Open a Folder with stations.csv and trains.csv");
    dialog.setFilterPath(RecentFiles.folder());
    open(dialog.open());
  }

  /** All but those that come with Eclipse. */
  public static List<IWizardDescriptor> wizards(IWizardRegistry registry) {
    List<IWizardDescriptor> wizards = new ArrayList<>();
    collect(registry.getRootCategory(), wizards);
    wizards.removeIf(wizard -> wizard.getId().startsWith("org.eclipse."));
    return wizards;
  }

  /** Opens an import or export wizard. */
  public static void run(IWizardDescriptor descriptor) {
    Shell shell = Actions.window().getShell();
    try {
      IWorkbenchWizard wizard = descriptor.createWizard();
      wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
      new WizardDialog(shell, wizard).open();
    } catch (CoreException fault) {
      Faults.show(shell, "Cannot start " + descriptor.getLabel(), fault.getMessage());
    }
  }

  private static void collect(IWizardCategory category, List<IWizardDescriptor> wizards) {
    wizards.addAll(List.of(category.getWizards()));
    for (IWizardCategory inner : category.getCategories()) {
      collect(inner, wizards);
    }
  }

  private static void open(String chosen) {
    if (chosen != null) {
      PlanEditors.open(Path.of(chosen));
    }
  }
}
