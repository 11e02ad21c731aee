package org.marey.ui.document;

import java.util.Set;

/**
 * A listener hears of the changes to an open plan, its selection and its solver. All calls come on
 * the UI thread.
 */
public interface DocumentListener {
  /** Once for each command, undo, redo or switch, when the document is consistent again. */
  default void changed(Set<DocumentPart> aspects) {}

  /** The selection is new. The source is whoever set it, so that it can skip its own echo. */
  default void selected(Object source) {}

  /** The user wants to see this place. */
  default void revealed(DiagramPlace place) {}

  /** A solve or a bound has started, progressed or ended. */
  default void solverChanged() {}

  /** Something has been done that leaves no other trace, such as an export. */
  default void announced(String news) {}

  /** An edit was taken back for this reason. */
  default void refused(String edit, String reason) {}
}
