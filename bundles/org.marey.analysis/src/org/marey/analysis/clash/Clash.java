package org.marey.analysis.clash;

import java.util.List;
import java.util.Optional;
import org.marey.analysis.Inquiry;
import org.marey.analysis.answer.Answer;
import org.marey.base.InputException;
import org.marey.solver.Result;
import org.marey.solver.Status;
import org.marey.solver.snapshot.Network;

/**
 * Answers "why is there no timetable?" with trains and links that cannot all keep some limits, but
 * can without any one train, link or limit.
 *
 * @param network with the clashing trains and those that share their vehicles; all indices refer to
 *     it
 * @param part the one of the plan that has no timetable
 * @param loosenings the smallest first
 * @param proven whether the set is known to be minimal, and each loosening the least
 */
public record Clash(
    Network network,
    Network part,
    List<Integer> trains,
    List<Integer> links,
    List<Limit> limits,
    List<Loosening> loosenings,
    boolean proven) {
  /** For a network that is known to have no timetable. */
  public static Clash in(Network infeasible, Inquiry inquiry) {
    return new ClashFinder(infeasible, inquiry).find();
  }

  /** For the first part that a solve has found infeasible, if any. */
  public static Optional<Clash> in(Result result, Inquiry inquiry) {
    return result.parts().stream()
        .filter(one -> one.status() == Status.INFEASIBLE)
        .findFirst()
        .map(one -> in(one.network(), inquiry));
  }

  /** Looks through a network's parts, and says so if none of them has a clash. */
  public static Optional<Clash> search(Network network, Inquiry inquiry) throws InputException {
    InfeasibleSubsets subsets = new InfeasibleSubsets(inquiry);
    for (Network part : network.parts()) {
      inquiry.report("Looking at " + part.title(), 0);
      if (subsets.feasibility(part) == Status.INFEASIBLE) {
        return Optional.of(in(part, inquiry));
      }
    }
    if (!subsets.isProven()) {
      throw new InputException("Neither a timetable nor a clash was found in the time allowed.");
    }
    return Optional.empty();
  }

  /** In words. The rows of the section "changes" are the loosenings, in their order. */
  public Answer answer() {
    return new ClashAnswer(this).answer();
  }
}
