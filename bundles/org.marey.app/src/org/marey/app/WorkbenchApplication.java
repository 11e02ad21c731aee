package org.marey.app;

import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench. Its arguments are plans to open. */
public final class WorkbenchApplication implements IApplication {
  private static final Integer BAD_USAGE = 2;

  @Override
  public Object start(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    // ViewLayout keeps what is worth keeping.
    System.setProperty("persistState", "false");
    Display display;
    try {
      Display.setAppName("Marey");
      display = PlatformUI.createDisplay();
    } catch (SWTError | UnsatisfiedLinkError fault) {
      System.err.println(
          "The workbench needs a display and GTK 3. For the commands, which need neither, see"
              + " marey --help.");
      System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
      return BAD_USAGE;
    }
    try {
      PlatformUI.createAndRunWorkbench(display, new MareyAdvisor(List.of(arguments)));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
