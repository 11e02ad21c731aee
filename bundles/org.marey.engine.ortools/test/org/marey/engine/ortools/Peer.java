package org.marey.engine.ortools;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.marey.engine.ojalgo.OjAlgoEngine;
import org.marey.solver.Result;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.mip.Mip;
import org.marey.solver.mip.MipEngine;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.mip.MipResult;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.snapshot.Corridor;

/** The engines that solve any MIP. */
enum Peer {
  HIGHS(new HighsEngine()),
  SCIP(new ScipEngine()),
  CP_SAT(new CpSatEngine()),
  OJALGO(new OjAlgoEngine());

  private static final MipMonitor PATIENT =
      new MipMonitor() {
        @Override
        public boolean shouldStop() {
          return false;
        }

        @Override
        public Duration timeLeft() {
          return Duration.ofHours(1);
        }

        @Override
        public int threads() {
          return 1;
        }
      };

  final MipEngine engine;

  Peer(MipEngine engine) {
    this.engine = engine;
  }

  SolveOptions options() {
    return new SolveOptions(Contribution.engine(name().toLowerCase(Locale.ROOT), engine))
        .withThreads(1)
        .withTimeLimit(PATIENT.timeLeft());
  }

  Result solve(Corridor corridor) {
    return Solver.solve(List.of(corridor), options());
  }

  MipResult solve(Mip mip) {
    return engine.solve(mip, PATIENT);
  }
}
