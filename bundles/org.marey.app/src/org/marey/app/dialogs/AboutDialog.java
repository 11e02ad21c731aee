package org.marey.app.dialogs;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.Plugins;
import org.marey.ui.widgets.Form;
import org.marey.ui.widgets.Styles;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Shows the version, and what is installed. */
public final class AboutDialog extends Dialog {
  /** Over that window. */
  public AboutDialog(Shell parent) {
    super(parent);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("About Marey");
    Form form = new Form(parent);
    GridDataFactory.swtDefaults().span(2, 1).indent(0, 6).applyTo(new LogoHeading(form));
    Version version = FrameworkUtil.getBundle(AboutDialog.class).getVersion();
    form.note("");
    fact(form, "Version", version.getMajor() + "." + version.getMinor() + "." + version.getMicro());
    fact(form, "Engines", ids(Plugins.engines()));
    fact(form, "Rules", ids(Plugins.rules()));
    fact(form, "Relaxations", ids(Plugins.relaxations()));
    fact(
        form,
        "Built on",
        "Eclipse RCP, EMF, GEF and ojAlgo, on Java " + Runtime.version().feature());
    fact(
        form,
        "Named for",
        "Étienne-Jules Marey, whose book of 1878 made the graphical train schedule known");
    return form;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
  }

  private static void fact(Form form, String name, String value) {
    GridDataFactory.fillDefaults().applyTo(Styles.hint(form, name));
    GridDataFactory.fillDefaults()
        .hint(400, SWT.DEFAULT)
        .applyTo(Styles.label(form, value, null, null));
  }

  private static String ids(List<? extends Contribution<?>> plugins) {
    return plugins.stream().map(Contribution::id).collect(Collectors.joining(", "));
  }
}
