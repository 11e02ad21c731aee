package org.marey.ui.widgets;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** Names Marey's icons. Each is an SVG file, and so is sharp at any scale. */
public enum Icon {
  ADD,
  COLOUR,
  CONFLICT,
  DELETE,
  DOUBLE,
  DUPLICATE,
  GOOD,
  HELP,
  IMPORT,
  INFO,
  LINE,
  MAP,
  NEW,
  OPEN,
  OUTDATED,
  PATTERN,
  PIN,
  PLAN,
  REVERSE,
  SELECT,
  SERIES,
  SINGLE,

  SPEED,
  STATION,
  TIMETABLE,
  TRAIN,
  UNDO;

  /** For actions and wizards. */
  public ImageDescriptor descriptor() {
    String file = "icons/" + name().toLowerCase(Locale.ROOT) + ".svg";
    return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Icon.class).getEntry(file));
  }

  /** Shared: do not dispose it. */
  public Image image() {
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = Icon.class.getName() + name();
    if (images.get(key) == null) {
      images.put(key, descriptor());
    }
    return images.get(key);
  }
}
