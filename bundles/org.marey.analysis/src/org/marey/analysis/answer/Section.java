package org.marey.analysis.answer;

import java.util.List;

/**
 * One table of an answer.
 *
 * @param key its name for programs
 */
public record Section(String key, String title, List<Row> rows) {}
