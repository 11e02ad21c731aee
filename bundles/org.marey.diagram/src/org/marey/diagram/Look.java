package org.marey.diagram;

/** How a train is drawn. */
public enum Look {
  PLAIN,
  /** Selected, or under the pointer. */
  STRONG,
  /** In the background, so that others stand out. */
  FAINT,
  /** Dashed: where it was, or where it could be. */
  GHOST
}
