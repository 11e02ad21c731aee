package org.marey.solver.mip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * An immutable minimisation problem in a form that belongs to no solver. To dualise a family, take
 * its {@link #constraints rows}, drop it with {@link #without} and price it through {@link
 * #withObjective}.
 */
public final class Mip {
  private final List<Variable> variables;
  private final List<Constraint> constraints;
  private final double[] costs;
  private final double constant;
  private final double[] start;

  Mip(
      List<Variable> variables,
      List<Constraint> constraints,
      double[] costs,
      double constant,
      double[] start) {
    this.variables = List.copyOf(variables);
    this.constraints = List.copyOf(constraints);
    this.costs = costs;
    this.constant = constant;
    this.start = start;
  }

  /** Derived models keep their indices. */
  public List<Variable> variables() {
    return variables;
  }

  /** All rows. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /** How many variables are binary. */
  public int discreteVariables() {
    return (int) variables.stream().filter(column -> column.kind() == Variable.Kind.BINARY).count();
  }

  /** A copy of the objective's coefficients, one for each variable. */
  public double[] costs() {
    return costs.clone();
  }

  /** The objective's constant term. */
  public double constant() {
    return constant;
  }

  /** The objective at these values, its constant included. */
  public double objective(double[] values) {
    double sum = constant;
    for (int variable = 0; variable < costs.length; variable++) {
      sum += costs[variable] * values[variable];
    }
    return sum;
  }

  /** A copy of values that satisfy every row, where some are known: a warm start. */
  public Optional<double[]> start() {
    return Optional.ofNullable(start).map(double[]::clone);
  }

  /** The same without the rows of these families. */
  public Mip without(Set<Family> families) {
    List<Constraint> kept =
        constraints.stream().filter(row -> !families.contains(row.family())).toList();
    return new Mip(variables, kept, costs, constant, start);
  }

  /** The LP relaxation: the same with every variable continuous. */
  public Mip continuous() {
    List<Variable> relaxed =
        variables.stream()
            .map(
                old -> new Variable(old.name(), Variable.Kind.CONTINUOUS, old.lower(), old.upper()))
            .toList();
    return new Mip(relaxed, constraints, costs, constant, start);
  }

  /** The same with another objective: one cost for each variable, and a constant. */
  public Mip withObjective(double[] otherCosts, double otherConstant) {
    return new Mip(variables, constraints, onePerVariable(otherCosts), otherConstant, start);
  }

  /** The same with other values that satisfy every row; null for none. */
  public Mip withStart(double[] values) {
    return new Mip(
        variables, constraints, costs, constant, values == null ? null : onePerVariable(values));
  }

  /** The same problem with each variable counted from its origin. */
  Mip from(double[] origin) {
    List<Variable> shifted = new ArrayList<>();
    double[] shiftedStart = start == null ? null : start.clone();
    for (int index = 0; index < origin.length; index++) {
      Variable old = variables.get(index);
      shifted.add(
          new Variable(
              old.name(), old.kind(), old.lower() - origin[index], old.upper() - origin[index]));
      if (shiftedStart != null) {
        shiftedStart[index] -= origin[index];
      }
    }
    List<Constraint> rows = constraints.stream().map(row -> row.from(origin)).toList();
    return new Mip(shifted, rows, costs, objective(origin), shiftedStart);
  }

  private double[] onePerVariable(double[] numbers) {
    if (numbers.length != variables.size()) {
      throw new IllegalArgumentException(
          numbers.length + " numbers for " + variables.size() + " variables");
    }
    return numbers.clone();
  }
}
