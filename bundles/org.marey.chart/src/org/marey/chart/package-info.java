/** Line and bar charts. */
package org.marey.chart;
