package org.marey.ui.diagram.page;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.draw2d.PositionConstants;
import org.eclipse.gef.ui.palette.FlyoutPaletteComposite.FlyoutPreferences;
import org.osgi.service.prefs.Preferences;

/** Remembers where the palette is. It starts open, at the right. */
final class PalettePlace implements FlyoutPreferences {
  private static final int PINNED_OPEN = 4;
  private static final int WIDTH = 140;

  private final Preferences store = InstanceScope.INSTANCE.getNode("org.marey.ui.diagram");

  @Override
  public int getDockLocation() {
    return store.getInt("paletteSide", PositionConstants.EAST);
  }

  @Override
  public int getPaletteState() {
    return store.getInt("paletteState", PINNED_OPEN);
  }

  @Override
  public int getPaletteWidth() {
    return store.getInt("paletteWidth", WIDTH);
  }

  @Override
  public void setDockLocation(int side) {
    store.putInt("paletteSide", side);
  }

  @Override
  public void setPaletteState(int state) {
    store.putInt("paletteState", state);
  }

  @Override
  public void setPaletteWidth(int width) {
    store.putInt("paletteWidth", width);
  }
}
