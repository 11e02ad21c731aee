package org.marey.ui.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.marey.analysis.Inquiry;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.planning.edits.EditRefused;
import org.marey.solver.SolveOptions;
import org.marey.ui.analysis.questions.Question;
import org.marey.ui.analysis.questions.QuestionForm;
import org.marey.ui.analysis.questions.ShownTimetable;
import org.marey.ui.analysis.reply.Reply;
import org.marey.ui.analysis.reply.ReplyPane;
import org.marey.ui.diagram.overlay.Overlay;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.ShownTimes;
import org.marey.ui.editor.DocumentView;
import org.marey.ui.editor.SolveTriggers;
import org.marey.ui.map.SectionShading;
import org.marey.ui.solve.SolveSettings;
import org.marey.ui.solve.Solving;
import org.marey.ui.widgets.Form;
import org.marey.ui.widgets.Placeholder;
import org.marey.ui.widgets.Styles;

/** Asks one question at a time of the plan on top, and keeps its answer while that holds. */
public final class QuestionsView extends DocumentView {
  static final String ID = "org.marey.ui.questions";

  private final List<Question> questions = Question.all();
  private final List<QuestionForm> forms = new ArrayList<>();
  private Combo chooser;
  private Button ask;
  private Link unfold;
  private ProgressBar progress;
  private Placeholder placeholder;
  private ReplyPane pane;
  private Composite solveOffer;
  private QuestionJob job;
  private boolean awaitingSolve;

  /** The one whose diagram shows the answer. */
  private PlanDocument answered;

  @Override
  protected void createContents(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite top = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).spacing(8, 4).applyTo(top);
    chooser = new Combo(top, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(chooser);
    chooser.addListener(SWT.Selection, event -> turn());
    ask = new Button(top, SWT.PUSH);
    GridDataFactory.fillDefaults().hint(60, SWT.DEFAULT).applyTo(ask);
    ask.addListener(SWT.Selection, event -> askOrStop());
    for (Question question : questions) {
      chooser.add(question.title());
      QuestionForm form = new QuestionForm(top, this::ask);
      GridDataFactory.fillDefaults().span(2, 1).applyTo(form);
      question.build(form);
      forms.add(form);
    }
    unfold = new Link(top, SWT.NONE);
    unfold.setText("<a>Change the question</a>");
    GridDataFactory.fillDefaults().span(2, 1).applyTo(unfold);
    unfold.addListener(
        SWT.Selection,
        event -> {
          showForm(true);
          form().setFocus();
        });
    progress = new ProgressBar(parent, SWT.SMOOTH);
    GridDataFactory.fillDefaults().applyTo(progress);
    placeholder = new Placeholder(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(placeholder);
    pane = new ReplyPane(placeholder, (reply, row) -> reply.pointOut(document(), row));
    solveOffer = offerToSolve();
    chooser.select(1);
    parent.addDisposeListener(event -> forget());
  }

  /** Turns to that question, and asks it at once if it has no fields. */
  void turnTo(String id) {
    chooser.select(questions.stream().map(Question::id).toList().indexOf(id));
    turn();
    setFocus();
    if (form().getChildren().length == 0) {
      ask();
    }
  }

  @Override
  protected void documentSwitched() {
    turn();
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    if (aspects.contains(DocumentPart.SHOWN) && (job != null || answered != null)) {
      forget();
      say("The plan or its timetable has changed. Ask again for a new answer.");
    }
    if (document().shown().source() != ShownTimes.Source.SOLVING) {
      question().follow(document());
    }
  }

  @Override
  public void selected(Object source) {
    if (job == null && answered == null) {
      ShownTimetable.selectedTrain(document()).ifPresent(question()::suggest);
    }
  }

  @Override
  public void solverChanged() {
    if (awaitingSolve && !Solving.of(document()).isRunning()) {
      awaitingSolve = false;
      if (!ShownTimetable.isValidTimetable(document())) {
        say("This question needs a timetable, and the solve has given none.");
      } else {
        ask();
      }
    }
  }

  @Override
  public void setFocus() {
    ask.setFocus();
  }

  private Question question() {
    return questions.get(chooser.getSelectionIndex());
  }

  private QuestionForm form() {
    return forms.get(chooser.getSelectionIndex());
  }

  /** Shows the question's fields, or in their place a link that brings them back. */
  private void showForm(boolean open) {
    boolean hasFields = form().getChildren().length > 0;
    forms.forEach(form -> setShown(form, form == form() && hasFields && open));
    setShown(unfold, hasFields && !open);
    progress.getParent().layout(true, true);
  }

  private static void setShown(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
  }

  private void turn() {
    forget();
    ask.setEnabled(document() != null);
    if (ask.getEnabled()) {
      question().follow(document());
      selected(this);
    }
    say(document() == null ? "Open a plan to ask about it." : question().hint());
  }

  private void askOrStop() {
    if (job != null) {
      job.stop();
    } else if (awaitingSolve) {
      Solving.of(document()).stop();
    } else {
      ask();
    }
  }

  /** On a network the first answer is a quick one, which then offers to search longer. */
  private void ask() {
    ask(true);
  }

  private void ask(boolean quickly) {
    if (document() == null) {
      return;
    }
    forget();
    if (question().needsTimetable() && !ShownTimetable.isValidTimetable(document())) {
      showWhetherBusy();
      placeholder.show(solveOffer);
      return;
    }
    try {
      SolveOptions options = SolveSettings.load().options();
      Question.Work work = question().prepare(document());
      Duration limit = quickly && document().isNetwork() ? Inquiry.QUICK : options.timeLimit();
      job =
          new QuestionJob(
              new Outcome(options.timeLimit().compareTo(limit) > 0 ? options.timeLimit() : null));
      job.start(work, options, limit);
      say("Working…");
    } catch (InputException | EditRefused fault) {
      refuse(fault.getMessage());
    }
  }

  /** A solve adds a timetable to the plan, so a question never starts one by itself. */
  private Composite offerToSolve() {
    Composite offer = new Composite(placeholder, SWT.NONE);
    offer.setBackground(Styles.PAPER);
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(offer);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(80, SWT.DEFAULT)
        .applyTo(
            Styles.hint(
                offer,
                "This question is about the timetable on show, which must have every train and no conflicts."));
    Form.button(
        offer,
        "Solve, Then Ask",
        () -> {
          if (!Solving.of(document()).isRunning()) {
            SolveTriggers.solve(document());
          }
          awaitingSolve = Solving.of(document()).isRunning();
          say(awaitingSolve ? "Solving the plan…" : question().hint());
        });
    return offer;
  }

  private void forget() {
    awaitingSolve = false;
    if (job != null) {
      job.abandon();
      job = null;
    }
    if (answered != null) {
      Overlay.of(answered).clear();
      SectionShading.of(answered).show(null, List.of());
      answered = null;
    }
  }

  private void refuse(String message) {
    say("Cannot answer. " + message);
  }

  private void say(String sentence) {
    showForm(true);
    placeholder.say(sentence);
    showWhetherBusy();
  }

  private void showWhetherBusy() {
    ask.setText(job == null && !awaitingSolve ? "Ask" : "Stop");
    progress.setSelection(0);
    progress.setVisible(job != null);
  }

  /** Takes what the question at work has to tell. */
  private final class Outcome implements QuestionJob.Listener {
    /** Null if the question has had all the time that the solve settings allow. */
    private final Duration longerLimit;

    Outcome(Duration longerLimit) {
      this.longerLimit = longerLimit;
    }

    @Override
    public void progressed(String step, double share) {
      placeholder.say(step + "…");
      progress.setSelection((int) (100 * share));
    }

    @Override
    public void answered(Reply reply, boolean cutShort) {
      if (cutShort && longerLimit != null && !reply.answer().proven()) {
        reply.offer(
            "Ask again, with up to " + Clock.formatDuration(longerLimit.toSeconds()),
            "Search Longer",
            () -> ask(false));
      }
      job = null;
      answered = document();
      showWhetherBusy();
      placeholder.show(pane);
      pane.show(reply);
      if (pane.overflows()) {
        boolean hadFocus = form().hasFocusedField();
        showForm(false);
        if (hadFocus) {
          pane.setFocus();
        }
      }
      reply.draw(answered);
    }

    @Override
    public void failed(String message) {
      job = null;
      refuse(message);
    }
  }
}
