package org.marey.ui.document;

/** What about a document has changed. */
public enum Aspect {
  /** The model, by a command, an undo or a redo. */
  PLAN,
  /** Which line is current. */
  LINE,
  /** The schedules on show. */
  SHOWN,
  /** The file, or whether there is anything to save. */
  FILE
}
