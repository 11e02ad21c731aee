package org.marey.engine.ortools;

import com.sun.jna.Callback;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.DoubleByReference;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.LongByReference;
import java.lang.ref.Reference;
import java.util.List;
import org.marey.solver.mip.Constraint;
import org.marey.solver.mip.Mip;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.mip.MipResult;
import org.marey.solver.mip.Variable;

/**
 * Solves one MIP through the C interface of HiGHS 1.12. OR-Tools' own wrapper cannot be
 * interrupted, and loses the solution and the bound at a time limit.
 */
final class HighsRun {
  private static final int ATTEMPTS = 3;

  private static final int ERROR = -1;
  private static final int ROWWISE = 2;
  private static final int MINIMISE = 1;
  private static final int FEASIBLE_SOLUTION = 2;
  private static final int SOLVE_ERROR = 4;
  private static final int OPTIMAL = 7;
  private static final int INFEASIBLE = 8;
  private static final int UNBOUNDED_OR_INFEASIBLE = 9;
  private static final int TIME_LIMIT = 13;
  private static final int INTERRUPTED = 17;
  private static final int ON_SIMPLEX_INTERRUPT = 1;
  private static final int ON_IMPROVING_SOLUTION = 4;
  private static final int ON_MIP_INTERRUPT = 6;

  private final NativeLibrary library = NativeCode.library("libhighs.so.1");
  private final Pointer highs = library.getFunction("Highs_create").invokePointer(new Object[0]);
  private final Mip mip;
  private final MipMonitor monitor;
  private final boolean discrete;
  private double[] best;

  /** HighsCCallbackType. */
  public interface Listener extends Callback {
    /** The first field of {@code in} asks HiGHS to stop. */
    void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer userData);
  }

  private HighsRun(Mip mip, MipMonitor monitor) {
    this.mip = mip;
    this.monitor = monitor;
    discrete = mip.discreteVariables() > 0;
    best = mip.start().orElse(null);
  }

  static MipResult solve(Mip mip, MipMonitor monitor) {
    HighsRun run = new HighsRun(mip, monitor);
    try {
      return run.run();
    } finally {
      run.library.getFunction("Highs_destroy").invokeVoid(new Object[] {run.highs});
    }
  }

  private MipResult run() {
    require("setBoolOptionValue", "output_flag", 0);
    require("setIntOptionValue", "threads", monitor.threads());
    require("setIntOptionValue", "random_seed", LibrarySettings.seed(monitor));
    require("setDoubleOptionValue", "mip_rel_gap", 0.0);
    require("setDoubleOptionValue", "mip_abs_gap", LibrarySettings.absoluteGap(monitor));
    passModel();
    Listener listener = (type, message, out, in, userData) -> hear(type, out, in);
    require("setCallback", listener, null);
    if (discrete) {
      require("startCallback", ON_IMPROVING_SOLUTION);
      require("startCallback", ON_MIP_INTERRUPT);
    } else {
      require("startCallback", ON_SIMPLEX_INTERRUPT);
    }
    // HiGHS may end on a solution at the very edge of its tolerance, and then disown its proof.
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      require(
          "setDoubleOptionValue",
          "mip_feasibility_tolerance",
          LibrarySettings.tolerance(mip) / (1 + 2 * attempt));
      require("setDoubleOptionValue", "time_limit", LibrarySettings.seconds(monitor));
      if (discrete && best != null) {
        require("setSolution", best, null, null, null);
      }
      call("run");
      if (call("getModelStatus") != SOLVE_ERROR) {
        break;
      }
    }
    Reference.reachabilityFence(listener);
    return result();
  }

  private void passModel() {
    List<Constraint> rows = mip.constraints();
    int terms = rows.stream().mapToInt(Constraint::size).sum();
    int[] starts = new int[rows.size() + 1];
    int[] columns = new int[terms];
    double[] coefficients = new double[terms];
    for (int index = 0; index < rows.size(); index++) {
      Constraint row = rows.get(index);
      starts[index + 1] = starts[index] + row.size();
      for (int term = 0; term < row.size(); term++) {
        columns[starts[index] + term] = row.variable(term);
        coefficients[starts[index] + term] = row.coefficient(term);
      }
    }
    List<Variable> variables = mip.variables();
    require(
        "passMip",
        variables.size(),
        rows.size(),
        terms,
        ROWWISE,
        MINIMISE,
        mip.constant(),
        mip.costs(),
        variables.stream().mapToDouble(Variable::lower).toArray(),
        variables.stream().mapToDouble(Variable::upper).toArray(),
        rows.stream().mapToDouble(Constraint::lower).toArray(),
        rows.stream().mapToDouble(Constraint::upper).toArray(),
        starts,
        columns,
        coefficients,
        variables.stream()
            .mapToInt(column -> column.kind() == Variable.Kind.BINARY ? 1 : 0)
            .toArray());
  }

  private void hear(int type, Pointer out, Pointer in) {
    if (type == ON_IMPROVING_SOLUTION) {
      best = item(out, "mip_solution").getDoubleArray(0, mip.variables().size());
      monitor.found(best);
      return;
    }
    if (type == ON_MIP_INTERRUPT) {
      monitor.advanced(
          item(out, "mip_dual_bound").getDouble(0), item(out, "mip_node_count").getLong(0));
    }
    in.setInt(0, monitor.shouldStop() ? 1 : 0);
  }

  private Pointer item(Pointer out, String name) {
    return library
        .getFunction("Highs_getCallbackDataOutItem")
        .invokePointer(new Object[] {out, name});
  }

  private MipResult result() {
    int status = call("getModelStatus");
    LongByReference nodeCount = new LongByReference();
    call("getInt64InfoValue", "mip_node_count", nodeCount);
    long nodes = Math.max(0, nodeCount.getValue());
    // Every variable is bounded, so the model cannot be unbounded.
    if (status == INFEASIBLE || status == UNBOUNDED_OR_INFEASIBLE) {
      return MipResult.infeasible(nodes);
    }
    IntByReference solution = new IntByReference();
    call("getIntInfoValue", "primal_solution_status", solution);
    double[] values = null;
    if (status == OPTIMAL || solution.getValue() == FEASIBLE_SOLUTION) {
      values = new double[mip.variables().size()];
      require("getSolution", values, null, null, null);
    }
    if (status == OPTIMAL) {
      return MipResult.optimal(
          values, info(discrete ? "mip_dual_bound" : "objective_function_value"), nodes);
    }
    boolean bounded = discrete && nodes > 0 && (status == TIME_LIMIT || status == INTERRUPTED);
    return MipResult.cutShort(
        values, bounded ? info("mip_dual_bound") : Double.NEGATIVE_INFINITY, nodes);
  }

  private double info(String name) {
    DoubleByReference value = new DoubleByReference();
    require("getDoubleInfoValue", name, value);
    return value.getValue();
  }

  private void require(String function, Object... arguments) {
    if (call(function, arguments) == ERROR) {
      throw new IllegalStateException("HiGHS refused the call " + function);
    }
  }

  private int call(String function, Object... arguments) {
    return NativeCode.on(highs, library.getFunction("Highs_" + function), Integer.class, arguments);
  }
}
