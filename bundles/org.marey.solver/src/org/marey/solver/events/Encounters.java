package org.marey.solver.events;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicLong;
import org.marey.solver.snapshot.NetworkCall;

/**
 * The {@link Encounter} of any two trains, worked out when first needed and kept by route. Any
 * thread may ask: an encounter is immutable, so a race only does the work twice.
 */
public final class Encounters {
  /** In ints. Where every train has a route of its own, all are dropped at this size. */
  private static final long MOST_KEPT = 40_000_000;

  private static final int OVERHEAD = 40;

  private static final Encounter APART =
      new Encounter(new int[2][0], new int[2][1], new Encounter.PassingPlace[0], -1);

  private final Resources resources;
  private final int[] routeOf;
  private final BitSet[] stations;
  private final Encounter[][] byRoutes;
  private final AtomicLong kept = new AtomicLong();

  public Encounters(Resources resources) {
    this.resources = resources;
    routeOf = new int[resources.events().trains()];
    stations = new BitSet[resources.routes()];
    for (int train = 0; train < routeOf.length; train++) {
      routeOf[train] = resources.routeOf(train);
      if (stations[routeOf[train]] == null) {
        stations[routeOf[train]] = new BitSet();
        for (NetworkCall call : resources.events().network().train(train).calls()) {
          stations[routeOf[train]].set(call.station());
        }
      }
    }
    byRoutes = new Encounter[resources.routes()][];
  }

  public Resources resources() {
    return resources;
  }

  /** For two strangers. Between other trains no such rule holds. */
  public Encounter between(int one, int other) {
    Encounter[] row = byRoutes[routeOf[one]];
    Encounter known = row == null ? null : row[routeOf[other]];
    return known != null ? known : build(one, other);
  }

  private Encounter build(int one, int other) {
    if (kept.get() > MOST_KEPT) {
      kept.set(0);
      Arrays.fill(byRoutes, null);
    }
    Encounter[] row = byRoutes[routeOf[one]];
    if (row == null) {
      row = new Encounter[byRoutes.length];
      byRoutes[routeOf[one]] = row;
      kept.addAndGet(row.length);
    }
    Encounter encounter = APART;
    if (stations[routeOf[one]].intersects(stations[routeOf[other]])) {
      encounter = new EncounterBuilder(resources, one, other).build();
      kept.addAndGet(OVERHEAD + 4L * encounter.arcs(true).length);
    }
    row[routeOf[other]] = encounter;
    return encounter;
  }
}
