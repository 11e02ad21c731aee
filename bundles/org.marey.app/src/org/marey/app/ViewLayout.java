package org.marey.app;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.PlatformUI;
import org.marey.ui.document.Settings;
import org.marey.ui.editor.PlanEditors;
import org.xml.sax.InputSource;

/**
 * Keeps the arrangement of the views between runs. Eclipse's own saved state would also bring back
 * the menus of an earlier release, and editors without their plans.
 */
final class ViewLayout {
  private static final String KEY = "viewLayout";

  private ViewLayout() {}

  /** Before the window opens. Eclipse builds a perspective from the snippet with its id. */
  static void offer() {
    String stored = Settings.get(KEY, "");
    if (stored.isEmpty()) {
      return;
    }
    XMLResource resource = new XMIResourceImpl();
    try {
      resource.load(new InputSource(new StringReader(stored)), null);
      if (resource.getContents().get(0) instanceof MPerspective layout) {
        application().getSnippets().add(layout);
      }
    } catch (IOException fault) {
      ILog.of(ViewLayout.class).warn("Cannot restore the arrangement of the views", fault);
    }
  }

  /** Once the snippet has served, it must go, or Reset Layout would return to it. */
  static void useOnceIn(IWorkbenchWindow window) {
    window.addPerspectiveListener(
        new PerspectiveAdapter() {
          @Override
          public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor shown) {
            application().getSnippets().removeIf(one -> shown.getId().equals(one.getElementId()));
          }
        });
  }

  /** Does nothing if no plan was shown, or while views are folded away. */
  static void remember() {
    EModelService models = PlatformUI.getWorkbench().getService(EModelService.class);
    for (MPerspective layout :
        models.findElements(application(), PlanEditors.PERSPECTIVE, MPerspective.class)) {
      List<String> folded = List.of(IPresentationEngine.MINIMIZED);
      if (models.findElements(layout, null, MUIElement.class, folded).isEmpty()) {
        store((EObject) models.cloneElement(layout, null));
      }
    }
  }

  private static void store(EObject layout) {
    XMLResource resource = new XMIResourceImpl();
    resource.getContents().add(layout);
    StringWriter text = new StringWriter();
    try {
      resource.save(text, null);
      Settings.put(KEY, text);
    } catch (IOException fault) {
      ILog.of(ViewLayout.class).warn("Cannot remember the arrangement of the views", fault);
    }
  }

  private static MApplication application() {
    return PlatformUI.getWorkbench().getService(MApplication.class);
  }
}
