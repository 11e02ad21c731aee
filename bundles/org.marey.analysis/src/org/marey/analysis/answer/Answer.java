package org.marey.analysis.answer;

import java.util.List;

/**
 * Holds what a question has found, in the words and figures that the command line and the workbench
 * both show.
 *
 * @param proof what is proven, or why it is not
 * @param facts the figures for programs
 * @param goodNews whether it is what the one who asks would hope for
 */
public record Answer(
    String headline,
    boolean proven,
    String proof,
    List<AnswerSection> sections,
    Facts facts,
    boolean goodNews) {
  /** One that is no good news. */
  public Answer(
      String headline, boolean proven, String proof, List<AnswerSection> sections, Facts facts) {
    this(headline, proven, proof, sections, facts, false);
  }

  /** Leaves out the sections that have nothing to say. */
  public List<AnswerSection> filledSections() {
    return sections.stream().filter(section -> !section.rows().isEmpty()).toList();
  }
}
