package org.marey.solver.events;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The {@link Encounter} of any two trains, worked out when first needed and kept by route. Any
 * thread may ask: an encounter is immutable, so a race only does the work twice.
 */
public final class Encounters {
  /** In ints. Where every train has a route of its own, all are dropped at this size. */
  private static final long MOST_KEPT = 12_000_000;

  private static final int OVERHEAD = 40;

  private final Resources resources;
  private final Encounter[][] byRoutes;
  private final AtomicLong kept = new AtomicLong();

  public Encounters(Resources resources) {
    this.resources = resources;
    byRoutes = new Encounter[resources.routes()][];
  }

  public Resources resources() {
    return resources;
  }

  /** For two strangers. Between other trains no such rule holds. */
  public Encounter between(int one, int other) {
    Encounter[] row = byRoutes[resources.routeOf(one)];
    Encounter known = row == null ? null : row[resources.routeOf(other)];
    return known != null ? known : build(one, other);
  }

  private Encounter build(int one, int other) {
    if (kept.get() > MOST_KEPT) {
      kept.set(0);
      Arrays.fill(byRoutes, null);
    }
    Encounter[] row = byRoutes[resources.routeOf(one)];
    if (row == null) {
      row = new Encounter[byRoutes.length];
      byRoutes[resources.routeOf(one)] = row;
      kept.addAndGet(row.length);
    }
    Encounter encounter = new EncounterBuilder(resources, one, other).build();
    row[resources.routeOf(other)] = encounter;
    kept.addAndGet(OVERHEAD + 4L * encounter.arcs(true).length);
    return encounter;
  }
}
