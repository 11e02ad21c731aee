package org.marey.ui.views;

import org.eclipse.swt.widgets.Composite;
import org.marey.ui.editor.DocumentView;
import org.marey.ui.sheet.Sheet;

/** Shows and edits the properties of what is selected. */
public final class PropertiesView extends DocumentView {
  /** As in plugin.xml. */
  public static final String ID = "org.marey.ui.properties";

  private Composite body;
  private Sheet<?> sheet;

  @Override
  protected void createContents(Composite parent) {
    body = parent;
  }

  @Override
  protected void documentSwitched() {
    if (sheet != null) {
      sheet.dispose();
      sheet = null;
    }
    if (document() != null) {
      PropertySource source = new PropertySource(document());
      sheet = new Sheet<>(body, document(), source.sheet());
      sheet.actAsPropertyList();
      sheet.addDisposeListener(event -> source.dispose());
      body.layout();
    }
  }

  @Override
  public void selected(Object source) {
    sheet.refresh();
  }

  @Override
  public void setFocus() {
    body.setFocus();
  }
}
