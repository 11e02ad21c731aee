package org.marey.solver.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.marey.solver.snapshot.Schedule;

/** Collects columns and rows. It leaves out a row that the bounds imply, and sizes each big M. */
final class MipBuilder {
  /** Stands for a binary variable that is known to be 0. */
  static final int NEVER = -1;

  /** Stands for a binary variable that is known to be 1. */
  static final int ALWAYS = -2;

  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<ToIntFunction<Schedule>> meanings = new ArrayList<>();

  int time(String name, int earliest, int latest, ToIntFunction<Schedule> meaning) {
    meanings.add(meaning);
    return column(name, Variable.Kind.TIME, earliest, latest);
  }

  int binary(String name, Predicate<Schedule> meaning) {
    meanings.add(schedule -> meaning.test(schedule) ? 1 : 0);
    return column(name, Variable.Kind.BINARY, 0, 1);
  }

  /** For a caller that works out the {@link #values} of all columns itself. */
  int column(String name, Variable.Kind kind, int lower, int upper) {
    variables.add(new Variable(name, kind, lower, Math.max(lower, upper)));
    return variables.size() - 1;
  }

  int columns() {
    return variables.size();
  }

  Row row(Family family) {
    return new Row(family);
  }

  /** One time is at least a gap after another, if one binary is 1 and a second is 0. */
  void gap(Family family, int earlier, int later, int gap, int when, int unless) {
    double bigM = gap + variables.get(earlier).upper() - variables.get(later).lower();
    if (bigM > 0 && when != NEVER) {
      row(family)
          .plus(1, later)
          .plus(-1, earlier)
          .plus(-bigM, when)
          .plus(bigM, unless)
          .atLeast(gap - bigM);
    }
  }

  Mip build(double[] costs, double constant) {
    return new Mip(variables, constraints, Arrays.copyOf(costs, variables.size()), constant, null);
  }

  double[] values(Schedule schedule) {
    return meanings.stream().mapToDouble(meaning -> meaning.applyAsInt(schedule)).toArray();
  }

  /** A sum that becomes a row once it has its limits. */
  final class Row {
    private final Family family;
    private int[] columns = new int[4];
    private double[] coefficients = new double[4];
    private int size;
    private double constant;

    private Row(Family family) {
      this.family = family;
    }

    Row plus(double coefficient, int variable) {
      if (variable == ALWAYS) {
        constant += coefficient;
      } else if (variable != NEVER) {
        if (size == columns.length) {
          columns = Arrays.copyOf(columns, 2 * size);
          coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        columns[size] = variable;
        coefficients[size++] = coefficient;
      }
      return this;
    }

    void atLeast(double lower) {
      finish(lower - constant, Double.POSITIVE_INFINITY);
    }

    void atMost(double upper) {
      finish(Double.NEGATIVE_INFINITY, upper - constant);
    }

    void exactly(double value) {
      finish(value - constant, value - constant);
    }

    private void finish(double lower, double upper) {
      double least = 0;
      double most = 0;
      for (int term = 0; term < size; term++) {
        Variable variable = variables.get(columns[term]);
        least +=
            Math.min(coefficients[term] * variable.lower(), coefficients[term] * variable.upper());
        most +=
            Math.max(coefficients[term] * variable.lower(), coefficients[term] * variable.upper());
      }
      if (least >= lower && most <= upper) {
        return;
      }
      if (size == 0) {
        // Not every library takes an empty row, so the contradiction is put in terms of a column.
        new Row(family).plus(1, 0).atLeast(variables.get(0).upper() + 1);
      } else {
        constraints.add(
            new Constraint(
                family,
                Arrays.copyOf(columns, size),
                Arrays.copyOf(coefficients, size),
                lower,
                upper));
      }
    }
  }
}
