package org.marey.app.dialogs;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.marey.ui.widgets.Styles;
import org.osgi.framework.FrameworkUtil;

/** Shows the logo, the name, and what Marey is for. */
public final class LogoHeading extends Composite {
  /** Takes its parent's background. */
  public LogoHeading(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 0).applyTo(this);
    Label logo = new Label(this, SWT.NONE);
    logo.setImage(
        JFaceResources.managerFor(logo)
            .create(
                ImageDescriptor.createFromURL(
                    FrameworkUtil.getBundle(LogoHeading.class).getEntry("icons/marey.svg"))));
    GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
    Styles.label(this, "Marey", Styles.INK, Styles.font(16, SWT.BOLD));
    Styles.label(
        this,
        "The best timetable for a railway, and the proof.",
        Styles.MUTED,
        Styles.font(1, SWT.NORMAL));
  }
}
