package org.marey.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** All engines on one plan. The first trial is the subject's; the others are its peers'. */
record Contest(String plan, List<Trial> trials, Optional<Reference> reference) {
  /** Below this, starting up is much of any engine's time. */
  static final int LONG_SECONDS = 2;

  /** The clock's resolution in the JSON. */
  private static final double SHORTEST_SECONDS = 1e-4;

  /**
   * The best peer's time to proof over the subject's. Whoever gave no proof counts at the limit.
   *
   * @param peersTimedOut the true ratio is at least this
   * @param subjectTimedOut the true ratio is at most this
   */
  record Ratio(double value, boolean peersTimedOut, boolean subjectTimedOut) {}

  /** Empty where nobody gave a proof, or one side has no run that counts. */
  Optional<Ratio> ratio(double limit) {
    Trial subject = trials.get(0);
    List<Trial> peers = trials.stream().skip(1).filter(peer -> peer.fault() == null).toList();
    Optional<Double> best =
        peers.stream().filter(Trial::isProven).map(Trial::seconds).min(Double::compare);
    if (subject.fault() != null || peers.isEmpty() || best.isEmpty() && !subject.isProven()) {
      return Optional.empty();
    }
    double own = subject.isProven() ? Math.max(SHORTEST_SECONDS, subject.seconds()) : limit;
    return Optional.of(new Ratio(best.orElse(limit) / own, best.isEmpty(), !subject.isProven()));
  }

  /** Whether no peer had a proof within {@link #LONG_SECONDS}. */
  boolean takesPeersLong(double limit) {
    return limit > LONG_SECONDS
        && trials.stream()
            .skip(1)
            .noneMatch(peer -> peer.isProven() && peer.seconds() <= LONG_SECONDS);
  }

  /** Failed runs, and claims that the reference or another engine's checked timetable refutes. */
  List<String> faults() {
    List<String> faults = new ArrayList<>();
    for (Trial claim : trials) {
      if (claim.fault() != null) {
        faults.add(plan + ", " + claim.describe());
        continue;
      }
      if (reference.isPresent() && reference.get().contradicts(claim)) {
        faults.add(
            plan + ": " + claim.describe() + ", contradicts the reference " + reference.get());
      }
      for (Trial witness : trials) {
        if (witness.delay() != null && claim.excludes(witness.delay())) {
          faults.add(plan + ": " + claim.describe() + ", contradicts " + witness.describe());
        }
      }
    }
    return faults;
  }
}
