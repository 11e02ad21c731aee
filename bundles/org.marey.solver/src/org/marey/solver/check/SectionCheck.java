package org.marey.solver.check;

import java.util.ArrayList;
import java.util.List;
import org.marey.base.Clock;
import org.marey.solver.check.Violation.Kind;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Section;

/**
 * The rules between trains on a section: open line, block, single track and the order of dispatch.
 * A train's run over a section is known by its visit at the end of it.
 */
final class SectionCheck {
  private final Network network;
  private final TimedCalls visits;
  private final Findings findings;

  SectionCheck(Network network, TimedCalls visits, Findings findings) {
    this.network = network;
    this.visits = visits;
    this.findings = findings;
  }

  /** The runs that end at the station, then the dispatch of the trains that start there. */
  void run(int station) {
    for (int index : visits.sectionsAt(station)) {
      Section section = network.section(index);
      List<TimedCall> runs = Moment.ARRIVAL.sorted(visits.over(index, station));
      runs.sort(Moment.ENTRY);
      reversals(Kind.OPEN_LINE, new ArrayList<>(runs), Moment.ARRIVAL);
      if (section.block()) {
        occupation(Kind.BLOCK, runs, station);
      }
      if (section.single() && section.to() == station) {
        runs.addAll(visits.over(index, section.from()));
        runs.sort(Moment.ENTRY);
        occupation(Kind.SINGLE_TRACK, runs, station);
      }
    }
    if (network.fixedDispatch()) {
      for (int index : visits.sectionsAt(station)) {
        dispatch(visits.over(index, network.section(index).otherEnd(station)));
      }
    }
  }

  private void dispatch(List<TimedCall> runs) {
    List<TimedCall> firstRuns = new ArrayList<>();
    for (TimedCall run : runs) {
      if (run.before.before == null) {
        firstRuns.add(run);
      }
    }
    firstRuns.sort(Moment.EARLIEST_ENTRY);
    reversals(Kind.DISPATCH, firstRuns, Moment.ENTRY);
  }

  /** Sorts by insertion, since each swap is one pair in the wrong order. */
  private void reversals(Kind kind, List<TimedCall> runs, Moment moment) {
    for (int next = 1; next < runs.size(); next++) {
      TimedCall passer = runs.get(next);
      for (int place = next; place > 0 && findings.hasRoom(); place--) {
        TimedCall passed = runs.get(place - 1);
        long lead = (long) moment.of(passed) - moment.of(passer);
        if (lead <= 0) {
          break;
        }
        if (kind == Kind.DISPATCH) {
          leavesEarly(passed.before, passer.before, lead);
        } else if (network.areStrangers(passed.train, passer.train)) {
          overtakes(passed, passer, lead);
        }
        runs.set(place, passed);
        runs.set(place - 1, passer);
      }
    }
  }

  private void overtakes(TimedCall passed, TimedCall passer, long lead) {
    findings.add(
        Kind.OPEN_LINE,
        passed,
        passer,
        passer.arrival,
        lead,
        findings.train(passer)
            + " overtakes "
            + findings.train(passed)
            + " on the open line "
            + findings.between(passer)
            + ", arriving "
            + lead
            + " s ahead");
  }

  private void leavesEarly(TimedCall passed, TimedCall passer, long lead) {
    findings.add(
        Kind.DISPATCH,
        passed,
        passer,
        passer.departure,
        lead,
        findings.train(passer)
            + " leaves "
            + findings.station(passer)
            + " "
            + lead
            + " s before "
            + findings.train(passed)
            + ", against the fixed dispatch order");
  }

  /** Takes runs in the order of their entries, and keeps those that have not yet cleared. */
  private void occupation(Kind kind, List<TimedCall> runs, int station) {
    List<TimedCall> coming = new ArrayList<>();
    List<TimedCall> going = new ArrayList<>();
    for (int place = 0; place < runs.size() && findings.hasRoom(); place++) {
      TimedCall run = runs.get(place);
      boolean comes = run.station == station;
      List<TimedCall> rivals = comes == (kind == Kind.BLOCK) ? coming : going;
      int kept = 0;
      for (int index = 0; index < rivals.size(); index++) {
        TimedCall rival = rivals.get(index);
        if (tooEarly(rival, run) > 0) {
          rivals.set(kept++, rival);
          // A run that takes no time may have cleared in the second in which both entered.
          if (tooEarly(run, rival) > 0 && network.areStrangers(rival.train, run.train)) {
            occupied(kind, rival, run);
          }
        }
      }
      rivals.subList(kept, rivals.size()).clear();
      (comes ? coming : going).add(run);
    }
  }

  /** By how many seconds the second run starts before the first has cleared the section. */
  private long tooEarly(TimedCall first, TimedCall second) {
    return (long) first.arrival
        + network.station(first.station).clearance()
        - second.before.departure;
  }

  private void occupied(Kind kind, TimedCall first, TimedCall second) {
    long early = tooEarly(first, second);
    findings.add(
        kind,
        first,
        second,
        second.before.departure,
        early,
        findings.train(second)
            + (kind == Kind.BLOCK ? " enters the block " : " enters the single track ")
            + findings.between(second)
            + " at "
            + Clock.format(second.before.departure)
            + ", "
            + early
            + (kind == Kind.BLOCK ? " s before " : " s before the oncoming ")
            + findings.train(first)
            + " has cleared it");
  }
}
