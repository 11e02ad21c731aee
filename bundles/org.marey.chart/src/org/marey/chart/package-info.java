/** Writes SVG, and draws line and bar charts with it for studies, answers and the benchmark. */
package org.marey.chart;
