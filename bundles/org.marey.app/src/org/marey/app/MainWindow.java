package org.marey.app;

import java.util.Set;
import org.eclipse.e4.ui.model.application.ui.SideValue;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.marey.app.commands.Commands;
import org.marey.app.start.StartPerspective;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.Settings;
import org.marey.ui.editor.DocumentFollower;
import org.marey.ui.editor.ShownChoices;

/** Sets up the window: its size, title, commands and the lists beside its tool bar. */
final class MainWindow extends WorkbenchWindowAdvisor implements DocumentListener {
  private static final Point FIRST_SIZE = new Point(1440, 900);

  private DocumentFollower follower;
  private boolean hadPlan;

  MainWindow(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    configurer.setInitialSize(
        new Point(
            Math.min(screen.width, Settings.get("windowWidth", FIRST_SIZE.x)),
            Math.min(screen.height, Settings.get("windowHeight", FIRST_SIZE.y))));
    ViewLayout.offer();
    ViewLayout.useOnceIn(window());
    configurer.setTitle("Marey");
    configurer.setShowCoolBar(true);
    configurer.setShowStatusLine(false);
  }

  @Override
  public void postWindowCreate() {
    Shell shell = window().getShell();
    Rectangle screen = shell.getMonitor().getClientArea();
    boolean small = screen.width <= FIRST_SIZE.x || screen.height <= FIRST_SIZE.y;
    shell.setMaximized(Boolean.parseBoolean(Settings.get("windowMaximised", "" + small)));
    shell.addDisposeListener(event -> rememberSize(shell));
  }

  @Override
  public void postWindowOpen() {
    new Commands(window()).install();
    window().getPartService().addPartListener(new PlanTabs(window()));
    // Straight into the trim, since GTK cuts off a list that stands in a tool bar.
    MTrimmedWindow model = (MTrimmedWindow) window().getService(MWindow.class);
    Composite trim =
        (Composite)
            window().getService(EModelService.class).getTrim(model, SideValue.TOP).getWidget();
    new ShownChoices(trim, window());
    trim.requestLayout();
    follower = new DocumentFollower(window(), this, this::switched);
    follower.start();
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    PlanDocument document = follower.document();
    getWindowConfigurer()
        .setTitle(
            document == null
                ? "Marey"
                : (document.isDirty() ? "*" : "") + document.name() + " – Marey");
  }

  private void switched(PlanDocument document) {
    changed(Set.of());
    // At the start, the plans that were asked for are still to come.
    if (document == null && hadPlan) {
      Display.getCurrent().asyncExec(() -> StartPerspective.showIfNoPlan(window()));
    }
    hadPlan = document != null;
  }

  private static void rememberSize(Shell shell) {
    Settings.put("windowMaximised", shell.getMaximized());
    if (!shell.getMaximized()) {
      Settings.put("windowWidth", shell.getSize().x);
      Settings.put("windowHeight", shell.getSize().y);
    }
  }

  private IWorkbenchWindow window() {
    return getWindowConfigurer().getWindow();
  }
}
