package org.marey.engine.search.tree;

/** Knobs. */
public final class Tune {
  static final int LOOK = Integer.getInteger("look", 1);
  static final int PROBES = Integer.getInteger("probes", 8);
  static final int STORE = Integer.getInteger("store", 8000);
  static final int SHAPE = Integer.getInteger("shape", 2);
  static final int EPS = Integer.getInteger("eps", 10);
  static final int AHEAD = Integer.getInteger("ahead", 0);
  static final int SOFT = Integer.getInteger("soft", 100);

  static final int REACH = Integer.getInteger("reach", 2);
  static final int MARGIN = Integer.getInteger("margin", 200);
  static final float[] DECAY = new float[64];

  static {
    java.util.Arrays.fill(DECAY, 1);
  }

  static final boolean WAKE = Boolean.getBoolean("wake");

  private Tune() {}

  static double shape(long slack) {
    return SHAPE == 0
        ? slack
        : SHAPE == 1 ? 1.0 / (slack + SOFT) : 1.0 / (slack + SOFT) / (slack + SOFT);
  }

  static double pressure(double sum, int cuts) {
    return SHAPE == 0 ? -sum / cuts : SHAPE == 1 ? -cuts / sum : -Math.sqrt(cuts / sum);
  }
}
