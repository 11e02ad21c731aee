package org.marey.analysis.clash;

import java.util.List;
import java.util.Optional;
import org.marey.analysis.Inquiry;
import org.marey.analysis.answer.Answer;
import org.marey.base.InputException;
import org.marey.solver.Result;
import org.marey.solver.Status;
import org.marey.solver.snapshot.Corridor;

/**
 * Why is there no timetable? These trains cannot all keep these limits, but can without any one
 * train or limit.
 *
 * @param corridor with the clashing trains alone; limits and cures refer to it
 * @param cures the smallest first
 * @param proven whether the set is known to be minimal, and each cure the least
 */
public record Clash(Corridor corridor, List<Limit> limits, List<Cure> cures, boolean proven) {
  /** For a corridor that is known to have no timetable. */
  public static Clash in(Corridor infeasible, Inquiry inquiry) {
    return new ClashFinder(infeasible, inquiry).find();
  }

  /** For the first corridor that a solve has found infeasible, if any. */
  public static Optional<Clash> in(Result result, Inquiry inquiry) {
    return result.corridors().stream()
        .filter(one -> one.status() == Status.INFEASIBLE)
        .findFirst()
        .map(one -> in(one.corridor(), inquiry));
  }

  /** Looks through a plan's corridors, and says so if none of them has a clash. */
  public static Optional<Clash> search(List<Corridor> corridors, Inquiry inquiry)
      throws InputException {
    Shrinker shrinker = new Shrinker(inquiry);
    for (Corridor corridor : corridors) {
      inquiry.report("Looking at " + corridor.title(), 0);
      if (shrinker.feasibility(corridor) == Status.INFEASIBLE) {
        return Optional.of(in(corridor, inquiry));
      }
    }
    if (!shrinker.isProven()) {
      throw new InputException("Neither a timetable nor a clash was found in the time allowed.");
    }
    return Optional.empty();
  }

  /** In words. The rows of the section "changes" are the cures, in their order. */
  public Answer answer() {
    return new ClashWords(this).answer();
  }
}
