package org.marey.ui.exchange.exports;

import org.marey.planning.Snapshots;
import org.marey.solver.mip.Mps;

/** Exports the plan's MIP, for another solver. */
public final class MpsExport extends Export {
  /** For the extension registry. */
  public MpsExport() {
    super("Export MIP Model", "The whole plan as one MPS file, for another solver.", ".mps");
  }

  @Override
  Writing writing() {
    return file -> Mps.write(Snapshots.network(plan), file);
  }
}
