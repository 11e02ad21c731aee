package org.marey.ui.analysis.questions;

import java.util.List;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Journey;
import org.marey.base.InputException;
import org.marey.ui.analysis.reply.Reply;
import org.marey.ui.document.PlanDocument;

/** A question in the workbench: its fields, and the work that answers it. */
public interface Question {
  /** Runs in the background, on snapshots alone. */
  interface Work {
    /** What the reply does later, it does on the UI thread. */
    Reply run(Inquiry inquiry) throws InputException;
  }

  /** In the order of the menu. */
  static List<Question> all() {
    return List.of(
        new ClashQuestion(),
        new SlotQuestion(),
        new ChangeQuestion(),
        new CapacityQuestion(),
        new IncidentQuestion(),
        new RandomQuestion(),
        new WorksQuestion());
  }

  /** As the menu in plugin.xml names it. */
  String id();

  /** The question itself. */
  String title();

  /** What it will do, for a user who has not asked yet. */
  String hint();

  /** Whether it is about the timetable on show, which must then be valid. */
  default boolean needsTimetable() {
    return true;
  }

  /** Makes its fields. */
  default void build(QuestionForm form) {}

  /** Brings the fields' choices up to date with the plan. */
  default void follow(PlanDocument document) {}

  /** The user has selected this train. */
  default void suggest(Journey journey) {}

  /** Reads the fields and takes the snapshots. */
  Work prepare(PlanDocument document) throws InputException;
}
