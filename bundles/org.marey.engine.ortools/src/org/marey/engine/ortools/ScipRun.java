package org.marey.engine.ortools;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import java.util.Arrays;
import org.marey.solver.mip.Constraint;
import org.marey.solver.mip.Mip;
import org.marey.solver.mip.MipResult;
import org.marey.solver.mip.Variable;
import org.marey.solver.mip.Watchdog;

/**
 * Solves one MIP through the C interface of SCIP 10. OR-Tools' own wrapper tells nothing until the
 * end, and gives no bound without a solution.
 */
final class ScipRun {
  private static final int OKAY = 1;
  private static final int BINARY = 0;
  private static final int CONTINUOUS = 3;
  private static final int OPTIMAL = 1;
  private static final int INFEASIBLE = 2;
  private static final int INFEASIBLE_OR_UNBOUNDED = 4;
  private static final int TOTAL_NODE_LIMIT = 21;
  private static final int GAP_LIMIT = 25;
  private static final double INFINITY = 1e20;

  /** SCIP resumes exactly where a node limit stopped it, so reports do not change the search. */
  private static final long NODES_PER_REPORT = 10;

  private final NativeLibrary library = NativeCode.library("libscip.so.10.0");
  private final PointerByReference handle = new PointerByReference();
  private final Mip mip;
  private final Watchdog watchdog;
  private final Pointer[] columns;

  private ScipRun(Mip mip, Watchdog watchdog) {
    this.mip = mip;
    this.watchdog = watchdog;
    columns = new Pointer[mip.variables().size()];
    check("create", library.getFunction("SCIPcreate").invokeInt(new Object[] {handle}));
  }

  static MipResult solve(Mip mip, Watchdog watchdog) {
    ScipRun run = new ScipRun(mip, watchdog);
    try {
      run.configure();
      return run.passModel() ? run.search() : MipResult.cutShort(null, Double.NEGATIVE_INFINITY, 0);
    } finally {
      run.library.getFunction("SCIPfree").invokeInt(new Object[] {run.handle});
    }
  }

  private void configure() {
    call("setMessagehdlrQuiet", Void.class, 1);
    require("includeDefaultPlugins");
    require("createProbBasic", "marey");
    // Ctrl-C is the program's to handle.
    require("setBoolParam", "misc/catchctrlc", 0);
    require("setIntParam", "randomization/randomseedshift", LibrarySettings.seed(watchdog));
    require("setRealParam", "limits/absgap", LibrarySettings.absoluteGap(watchdog));
    require("setRealParam", "numerics/feastol", LibrarySettings.tolerance(mip));
  }

  /** False if stopped. */
  private boolean passModel() {
    double[] costs = mip.costs();
    PointerByReference made = new PointerByReference();
    for (int index = 0; index < columns.length && !watchdog.shouldStop(); index++) {
      Variable variable = mip.variables().get(index);
      int kind = variable.kind() == Variable.Kind.BINARY ? BINARY : CONTINUOUS;
      require(
          "createVarBasic",
          made,
          variable.name(),
          variable.lower(),
          variable.upper(),
          costs[index],
          kind);
      columns[index] = made.getValue();
      require("addVar", columns[index]);
      require("releaseVar", made);
    }
    require("addOrigObjoffset", mip.constant());
    for (int index = 0; index < mip.constraints().size() && !watchdog.shouldStop(); index++) {
      Constraint row = mip.constraints().get(index);
      long[] terms = new long[row.size()];
      double[] coefficients = new double[row.size()];
      Arrays.setAll(terms, term -> Pointer.nativeValue(columns[row.variable(term)]));
      Arrays.setAll(coefficients, row::coefficient);
      require(
          "createConsBasicLinear",
          made,
          "r" + index,
          terms.length,
          terms,
          coefficients,
          Math.max(-INFINITY, row.lower()),
          Math.min(INFINITY, row.upper()));
      require("addCons", made.getValue());
      require("releaseCons", made);
    }
    if (watchdog.shouldStop()) {
      return false;
    }
    mip.start().ifPresent(this::passStart);
    return true;
  }

  private void passStart(double[] start) {
    PointerByReference solution = new PointerByReference();
    require("createOrigSol", solution, null);
    require("setSolVals", solution.getValue(), columns.length, columns, start);
    require("addSolFree", solution, new IntByReference());
  }

  private MipResult search() {
    require("setRealParam", "limits/time", LibrarySettings.seconds(watchdog));
    double[] best = null;
    double bestValue = INFINITY;
    for (long limit = 1; ; limit += NODES_PER_REPORT) {
      require("setLongintParam", "limits/totalnodes", limit);
      int code =
          watchdog.interruptibly(
              () -> call("solve", Integer.class), () -> call("interruptSolve", Integer.class));
      check("solve", code);
      int status = call("getStatus", Integer.class);
      long nodes = call("getNTotalNodes", Long.class);
      // Every variable is bounded, so the model cannot be unbounded.
      if (status == INFEASIBLE || status == INFEASIBLE_OR_UNBOUNDED) {
        return MipResult.infeasible(nodes);
      }
      double value = call("getPrimalbound", Double.class);
      if (value < bestValue) {
        bestValue = value;
        best = new double[columns.length];
        require("getSolVals", call("getBestSol", Pointer.class), columns.length, columns, best);
        watchdog.found(best);
      }
      double dual = call("getDualbound", Double.class);
      double bound = Math.abs(dual) < INFINITY ? dual : Double.NEGATIVE_INFINITY;
      if (status == OPTIMAL || status == GAP_LIMIT) {
        return MipResult.optimal(best, bound, nodes);
      }
      if (status != TOTAL_NODE_LIMIT || watchdog.shouldStop()) {
        return MipResult.cutShort(best, bound, nodes);
      }
      watchdog.advanced(bound, nodes);
    }
  }

  private void require(String function, Object... arguments) {
    check(function, call(function, Integer.class, arguments));
  }

  private static void check(String function, int code) {
    if (code != OKAY) {
      throw new IllegalStateException("SCIP" + function + " gave the error code " + code);
    }
  }

  private <T> T call(String function, Class<T> result, Object... arguments) {
    return NativeCode.on(
        handle.getValue(), library.getFunction("SCIP" + function), result, arguments);
  }
}
