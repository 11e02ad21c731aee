package org.marey.analysis.answer;

import java.util.List;

/**
 * What a question has found, in the words and figures that the command line and the workbench both
 * show.
 *
 * @param proof what is proven, or why it is not
 * @param facts the figures for programs
 */
public record Answer(
    String headline, boolean proven, String proof, List<AnswerSection> sections, Facts facts) {
  /** Leaves out the sections that have nothing to say. */
  public List<AnswerSection> filledSections() {
    return sections.stream().filter(section -> !section.rows().isEmpty()).toList();
  }
}
