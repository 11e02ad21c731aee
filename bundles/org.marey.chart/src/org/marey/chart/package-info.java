/** Line and bar charts as SVG, for studies, answers and the benchmark. */
package org.marey.chart;
