package org.marey.analysis.answer;

import java.util.List;
import java.util.Optional;
import org.marey.chart.Bar;

/** One finding: what it is about, its figure and a few words. Setters return the row. */
public final class AnswerRow {
  private final String subject;
  private final String figure;
  private final String detail;
  private final Facts facts;
  private List<TrainKey> trains = List.of();
  private TimeMark mark;
  private Bar bar;

  /** The figure and the detail may be empty. */
  public AnswerRow(String subject, String figure, String detail, Facts facts) {
    this.subject = subject;
    this.figure = figure;
    this.detail = detail;
    this.facts = facts;
  }

  /** What the diagram points out for it. The mark may be null. */
  public AnswerRow about(List<TrainKey> itsTrains, TimeMark itsMark) {
    trains = itsTrains;
    mark = itsMark;
    return this;
  }

  /** Draws the figure as a bar, whose ends are shares of the full length. */
  public AnswerRow withBar(double low, double high) {
    bar = new Bar(low, high);
    return this;
  }

  /** A train, a station or a measure. */
  public String subject() {
    return subject;
  }

  /** With its unit. */
  public String figure() {
    return figure;
  }

  /** The rest, in words. */
  public String detail() {
    return detail;
  }

  /** The same for programs. */
  public Facts facts() {
    return facts;
  }

  /** The trains that it concerns. */
  public List<TrainKey> trains() {
    return trains;
  }

  /** Where and when. */
  public Optional<TimeMark> mark() {
    return Optional.ofNullable(mark);
  }

  /** See {@link #withBar}. */
  public Optional<Bar> bar() {
    return Optional.ofNullable(bar);
  }
}
