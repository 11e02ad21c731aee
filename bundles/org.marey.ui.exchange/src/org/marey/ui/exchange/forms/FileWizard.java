package org.marey.ui.exchange.forms;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.marey.base.InputException;
import org.marey.ui.widgets.Faults;
import org.marey.ui.widgets.Form;

/** A wizard that extends this has one page, and reads or writes one file. */
public abstract class FileWizard extends Wizard implements IWorkbenchWizard {
  /** Touches no widget. */
  @FunctionalInterface
  protected interface Work<T> {
    /** Its exception is shown to the user. */
    T run() throws InputException;
  }

  private final WizardPage page;
  private PathField path;

  /** The description says what the file holds. */
  protected FileWizard(String title, String description) {
    setWindowTitle(title);
    setNeedsProgressMonitor(true);
    page =
        new WizardPage("file", title, null) {
          @Override
          public void createControl(Composite parent) {
            Form form = new Form(parent, FileWizard.this::judge);
            setControl(form);
            setPageComplete(false);
            obstacle().ifPresentOrElse(this::setErrorMessage, () -> path = fill(form));
            judge();
          }
        };
    page.setDescription(description);
    addPage(page);
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    // The open plan decides, whatever is selected in it.
  }

  @Override
  public final boolean performFinish() {
    return finish(path.path().orElseThrow());
  }

  /** Why the wizard is of no use now, such as that no plan is open. */
  protected Optional<String> obstacle() {
    return Optional.empty();
  }

  /** Adds the fields, and returns the one for the file. */
  protected abstract PathField fill(Form form);

  /** What is wrong with the fields. */
  protected Optional<String> fault() {
    return Optional.empty();
  }

  /** Returns whether the wizard may close. */
  protected abstract boolean finish(Path file);

  /** Brings the page's message and the Finish button up to date. */
  protected final void judge() {
    if (path != null) {
      Optional<String> fault = fault();
      page.setErrorMessage(fault.orElse(null));
      page.setPageComplete(fault.isEmpty() && path.path().isPresent());
    }
  }

  /** Runs the work off the UI thread. Empty if it failed, which the user has then been told. */
  protected final <T> Optional<T> attempt(String failure, Work<T> work) {
    List<T> result = new ArrayList<>();
    try {
      getContainer()
          .run(
              true,
              false,
              monitor -> {
                monitor.beginTask(getWindowTitle(), IProgressMonitor.UNKNOWN);
                try {
                  result.add(work.run());
                } catch (InputException fault) {
                  throw new InvocationTargetException(fault);
                }
              });
    } catch (InvocationTargetException thrown) {
      if (!(thrown.getCause() instanceof InputException fault)) {
        throw new IllegalStateException(thrown.getCause());
      }
      Faults.show(getShell(), failure, fault);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return result.stream().findFirst();
  }
}
