package org.marey.diagram;

import org.marey.diagram.draw.Colour;

/** Says how strongly a train is drawn among the others. */
public enum Emphasis {
  PLAIN,
  /** Selected, or under the pointer. */
  STRONG,
  /** In the background, so that others stand out. */
  FAINT,
  /** Dashed: where it was, or where it could be. */
  GHOST;

  Colour shade(Colour own) {
    return this == FAINT ? own.towards(Colour.PAPER, 0.72) : own;
  }
}
