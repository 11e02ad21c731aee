package org.marey.app.commands;

import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.marey.ui.document.PlanDocument;

/** Runs a command on the document on top, which is null while there is none. */
final class DocumentHandler extends AbstractHandler implements IElementUpdater {
  private final Supplier<PlanDocument> document;
  private final Predicate<PlanDocument> enabled;
  private final Consumer<PlanDocument> work;
  private BiConsumer<PlanDocument, UIElement> appearance = (plan, element) -> {};

  DocumentHandler(
      Supplier<PlanDocument> document,
      Predicate<PlanDocument> enabled,
      Consumer<PlanDocument> work) {
    this.document = document;
    this.enabled = enabled;
    this.work = work;
  }

  /** For a menu item or button whose text or tick changes. */
  void appears(BiConsumer<PlanDocument, UIElement> updater) {
    appearance = updater;
  }

  /** Returns whether it was enabled or disabled just now. */
  boolean update() {
    boolean before = isEnabled();
    setBaseEnabled(enabled.test(document.get()));
    return isEnabled() != before;
  }

  @Override
  public Object execute(ExecutionEvent event) {
    work.accept(document.get());
    return null;
  }

  @Override
  public void updateElement(UIElement element, @SuppressWarnings("rawtypes") Map parameters) {
    appearance.accept(document.get(), element);
  }
}
