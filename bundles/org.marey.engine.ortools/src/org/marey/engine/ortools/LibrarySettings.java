package org.marey.engine.ortools;

import org.marey.solver.mip.Constraint;
import org.marey.solver.mip.Mip;
import org.marey.solver.mip.MipMonitor;

/** Works out the time limit, seed and tolerances that the native libraries are given. */
final class LibrarySettings {
  private LibrarySettings() {}

  /** A backstop: the watchdog's stop comes first. */
  static double seconds(MipMonitor monitor) {
    return monitor.timeLeft().toMillis() / 1000.0 + 0.01;
  }

  static int seed(MipMonitor monitor) {
    return Math.floorMod(monitor.seed(), Integer.MAX_VALUE);
  }

  /** A gap that still rounds to a proof. */
  static double absoluteGap(MipMonitor monitor) {
    return monitor.objectiveIsWhole() ? 0.4 : 1e-6;
  }

  /** So small that a binary which is off by this much, times its big M, is far below a second. */
  static double tolerance(Mip mip) {
    double bigM = 1;
    for (Constraint row : mip.constraints()) {
      for (int term = 0; term < row.size(); term++) {
        bigM = Math.max(bigM, Math.abs(row.coefficient(term)));
      }
    }
    return Math.max(1e-8, Math.min(1e-6, 0.01 / bigM));
  }
}
