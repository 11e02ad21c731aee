package org.marey.ui.diagram.page;

import org.eclipse.gef.requests.CreationFactory;

/** Tells an edit policy what a palette's tool is to add. The command makes the object itself. */
public record ToolTemplate(Object kind) implements CreationFactory {
  @Override
  public Object getNewObject() {
    return null;
  }

  @Override
  public Object getObjectType() {
    return kind;
  }
}
