package org.marey.ui.editor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.marey.ui.document.Aspect;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.PlanInput;
import org.marey.ui.widgets.Faults;

/** One open plan, with a page for each contribution to {@code org.marey.ui.pages}. */
public final class PlanEditor extends MultiPageEditorPart implements DocumentListener {
  /** As in plugin.xml. */
  public static final String ID = "org.marey.ui.planEditor";

  private final List<IConfigurationElement> pages =
      Arrays.stream(
              Platform.getExtensionRegistry().getConfigurationElementsFor("org.marey.ui.pages"))
          .sorted(Comparator.comparingInt(page -> Integer.parseInt(page.getAttribute("order"))))
          .toList();

  /** What all its pages work on. */
  public PlanDocument document() {
    return ((PlanInput) getEditorInput()).document();
  }

  /** Turns to the page of that id, and returns its editor. */
  public IEditorPart showPage(String id) {
    int index = pages.stream().map(page -> page.getAttribute("id")).toList().indexOf(id);
    setActivePage(index);
    return getEditor(index);
  }

  @Override
  protected void createPages() {
    document().addListener(this);
    setPartName(document().name());
    for (IConfigurationElement page : pages) {
      try {
        int index =
            addPage((IEditorPart) page.createExecutableExtension("class"), getEditorInput());
        setPageText(index, page.getAttribute("name"));
      } catch (CoreException fault) {
        throw new IllegalStateException(fault);
      }
    }
  }

  @Override
  public void changed(Set<Aspect> aspects) {
    setPartName(document().name());
    firePropertyChange(PROP_DIRTY);
  }

  @Override
  public void refused(String edit, String reason) {
    Faults.show(getSite().getShell(), "The change was not made", reason);
  }

  @Override
  public boolean isDirty() {
    return document().isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }
}
