package org.marey.ui.document;

import java.nio.file.Path;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** Hands a document to the plan editor and to each of its pages, as Eclipse requires. */
public record PlanInput(PlanDocument document) implements IEditorInput {
  @Override
  public <T> T getAdapter(Class<T> kind) {
    return kind == PlanDocument.class ? kind.cast(document) : null;
  }

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return null;
  }

  @Override
  public String getName() {
    return document.name();
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public String getToolTipText() {
    return document.file().map(Path::toString).orElse("Not saved yet");
  }
}
