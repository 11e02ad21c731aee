package org.marey.analysis.answer;

import java.util.List;

/**
 * One table of an answer.
 *
 * @param key its name for programs
 */
public record AnswerSection(String key, String title, List<AnswerRow> rows) {}
