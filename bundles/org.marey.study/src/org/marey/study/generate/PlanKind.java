package org.marey.study.generate;

import java.util.Locale;

/** The kinds of plan that can be generated. */
public enum PlanKind {
  /** The published experiments: a few trains, four minutes apart. */
  PAPER(new Recipe(8, 12, 240, 3, 50, 0, false)),
  /** A rush hour at that spacing. */
  PEAK(new Recipe(16, 12, 240, 3, 50, 0, false)),
  /** All trains ask for the same departure. */
  BURST(new Recipe(10, 12, 0, 3, 50, 0, false)),
  /** Two hours of more trains than the line carries. */
  JAM(new Recipe(30, 12, 240, 3, 50, 0, false)),
  /** A train every eight minutes for eight hours. */
  DAY(new Recipe(60, 12, 480, 3, 50, 0, false)),
  /** With weights and short workings. */
  MIXED(new Recipe(12, 12, 240, 3, 50, 50, true)),
  /** See {@link SingleTrackGenerator}. */
  SINGLE(null),
  /** See {@link BranchGenerator}. */
  BRANCH(null),
  /** The same with exact intervals, and without freight. */
  CLOCK(null);

  private final Recipe recipe;

  PlanKind(Recipe recipe) {
    this.recipe = recipe;
  }

  /** The usual size and spacing of a corridor; null for a network. */
  public Recipe recipe() {
    return recipe;
  }

  /** As users type it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
