package org.marey.solver.mip;

/** A row of a {@link Mip}: a weighted sum of distinct variables lies between two limits. */
public final class Constraint {
  private final Family family;
  private final int[] variables;
  private final double[] coefficients;
  private final double lower;
  private final double upper;

  Constraint(Family family, int[] variables, double[] coefficients, double lower, double upper) {
    this.family = family;
    this.variables = variables;
    this.coefficients = coefficients;
    this.lower = lower;
    this.upper = upper;
  }

  /** Which equation it belongs to. */
  public Family family() {
    return family;
  }

  /** The number of terms, at least one. */
  public int size() {
    return variables.length;
  }

  /** A term's variable, as an index into {@link Mip#variables}. */
  public int variable(int term) {
    return variables[term];
  }

  /** A term's coefficient, a whole number. */
  public double coefficient(int term) {
    return coefficients[term];
  }

  /** Whole, or negative infinity. Either one limit is infinite or the two are equal. */
  public double lower() {
    return lower;
  }

  /** Whole, or positive infinity. */
  public double upper() {
    return upper;
  }

  /** The sum, given a value for each variable of the model. */
  public double activity(double[] values) {
    double sum = 0;
    for (int term = 0; term < variables.length; term++) {
      sum += coefficients[term] * values[variables[term]];
    }
    return sum;
  }

  Constraint from(double[] origin) {
    double shift = activity(origin);
    return new Constraint(family, variables, coefficients, lower - shift, upper - shift);
  }
}
