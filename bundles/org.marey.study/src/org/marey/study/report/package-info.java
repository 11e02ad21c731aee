/** Writes the findings of a study as tables and plots. */
package org.marey.study.report;
