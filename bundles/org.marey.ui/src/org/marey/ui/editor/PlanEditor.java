package org.marey.ui.editor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.marey.ui.document.DiagramPlace;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.PlanInput;
import org.marey.ui.solve.Solving;
import org.marey.ui.widgets.Banner;
import org.marey.ui.widgets.Faults;
import org.marey.ui.widgets.Styles;

/** Edits one open plan, with a page for each contribution to {@code org.marey.ui.pages}. */
public final class PlanEditor extends MultiPageEditorPart
    implements DocumentListener, ISaveablePart2 {
  /** As in plugin.xml. */
  public static final String ID = "org.marey.ui.planEditor";

  private final List<IConfigurationElement> pages =
      Arrays.stream(
              Platform.getExtensionRegistry().getConfigurationElementsFor("org.marey.ui.pages"))
          .sorted(Comparator.comparingInt(page -> Integer.parseInt(page.getAttribute("order"))))
          .toList();
  private PlanStorage storage;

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
  protected Composite createPageContainer(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    storage = new PlanStorage(document(), new Banner(parent));
    Composite container = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(container);
    Banner status = new Banner(parent);
    GridDataFactory.fillDefaults().applyTo(status);
    document().addListener(this);
    document().addListener(new StatusStrip(status, document()));
    document().addListener(new SolveTriggers(document()));
    document().addListener(Recovery.of(document()));
    return container;
  }

  @Override
  protected int getTabStyle() {
    return SWT.TOP;
  }

  @Override
  protected void createPages() {
    setPartName(document().name());
    ResourceManager images = JFaceResources.managerFor(getContainer());
    for (IConfigurationElement page : pages) {
      try {
        int index =
            addPage((IEditorPart) page.createExecutableExtension("class"), getEditorInput());
        setPageText(index, page.getAttribute("name") + " ");
        if (page.getAttribute("icon") != null) {
          ResourceLocator.imageDescriptorFromBundle(
                  page.getContributor().getName(), page.getAttribute("icon"))
              .ifPresent(icon -> setPageImage(index, images.create(icon)));
        }
      } catch (CoreException fault) {
        ILog.of(PlanEditor.class).log(fault.getStatus());
        addPage(new Composite(getContainer(), SWT.NONE));
      }
    }
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    if (aspects.contains(DocumentPart.FILE)) {
      setPartName(document().name());
      firePropertyChange(PROP_TITLE);
      firePropertyChange(IEditorPart.PROP_DIRTY);
    }
  }

  @Override
  public void revealed(DiagramPlace place) {
    if (place.train() == null && place.time() == null) {
      return;
    }
    setActivePage(0);
  }

  @Override
  public void refused(String edit, String reason) {
    // Later, because the edit may come from a cell editor that is losing the focus.
    getContainer()
        .getDisplay()
        .asyncExec(() -> Faults.show(getSite().getShell(), "The change was not made", reason));
  }

  @Override
  public boolean isDirty() {
    return document().isDirty();
  }

  @Override
  public int promptToSaveOnClose() {
    String question = Styles.literal("Save your changes to “" + document().name() + "”?");
    int button =
        new MessageDialog(
                getSite().getShell(),
                "Unsaved changes",
                null,
                question,
                MessageDialog.WARNING,
                0,
                "&Save",
                "Do&n't Save",
                IDialogConstants.CANCEL_LABEL)
            .open();
    return button == 0 ? YES : button == 1 ? NO : CANCEL;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (!storage.save()) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    storage.saveAs();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void dispose() {
    super.dispose();
    document().removeAllListeners();
    Solving.of(document()).abandon();
    Recovery.of(document()).close();
  }
}
