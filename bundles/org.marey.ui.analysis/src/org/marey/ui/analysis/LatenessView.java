package org.marey.ui.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.marey.analysis.Journey;
import org.marey.analysis.waits.Lateness;
import org.marey.base.InputException;
import org.marey.ui.analysis.questions.ShownTimetable;
import org.marey.ui.analysis.reply.Reply;
import org.marey.ui.analysis.reply.ReplyPane;
import org.marey.ui.diagram.overlay.Overlay;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.document.ShownTimes;
import org.marey.ui.editor.DocumentView;
import org.marey.ui.widgets.Placeholder;

/** Says why the selected train is late. */
public final class LatenessView extends DocumentView {
  static final String ID = "org.marey.ui.lateness";

  private Placeholder placeholder;
  private ReplyPane pane;

  /** Whether the diagram's highlight is of a wait chosen here. */
  private boolean pointing;

  @Override
  protected void createContents(Composite parent) {
    placeholder = new Placeholder(parent);
    pane =
        new ReplyPane(
            placeholder,
            (reply, row) -> {
              pointing = true;
              reply.pointOut(document(), row);
            });
  }

  @Override
  protected void documentSwitched() {
    pointing = false;
    explain();
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    if (aspects.contains(DocumentPart.SHOWN)) {
      selected(this);
    }
  }

  @Override
  public void selected(Object source) {
    if (pointing) {
      Reply.highlight(Overlay.of(document()), List.of());
    }
    documentSwitched();
  }

  @Override
  public void setFocus() {
    placeholder.setFocus();
  }

  /**
   * Zooms the diagram to the selected train. Selecting alone does not, as the user is looking at
   * it.
   */
  void revealTrain() {
    Optional.ofNullable(document())
        .flatMap(ShownTimetable::selectedTrain)
        .ifPresent(journey -> Reply.reveal(document(), List.of(journey.key()), journey.mark()));
  }

  private void explain() {
    Optional<Journey> journey =
        Optional.ofNullable(document()).flatMap(ShownTimetable::selectedTrain);
    if (journey.isEmpty()) {
      placeholder.say(
          document() == null ? "" : "Select a train to see where it waits, and for whom.");
    } else if (document().shown().source() != ShownTimes.Source.STORED) {
      placeholder.say(
          document().shown().source() == ShownTimes.Source.SOLVING
              ? "Solving…"
              : "As requested, no train waits for another. Solve the plan (F5), or show a timetable.");
    } else {
      try {
        Reply reply = new Reply(Lateness.of(journey.get()).answer());
        placeholder.show(pane);
        pane.show(reply);
      } catch (InputException fault) {
        placeholder.say(fault.getMessage());
      }
    }
  }
}
