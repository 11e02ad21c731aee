package org.marey.ui.document;

/** Names the part of a document that has changed, so that listeners can skip the rest. */
public enum DocumentPart {
  /** The model, by a command, an undo or a redo. */
  PLAN,
  /** Which line is current. */
  LINE,
  /** The schedules on show. */
  SHOWN,
  /** The file, or whether there is anything to save. */
  FILE
}
