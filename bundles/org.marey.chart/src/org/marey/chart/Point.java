package org.marey.chart;

/** A value of a line chart. */
public record Point(double x, double y) {}
