package org.marey.analysis.works;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.marey.analysis.Period;
import org.marey.analysis.TimeTransfer;
import org.marey.analysis.disruption.Restrictions;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.FlatCrossing;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.snapshot.Section;

/**
 * Works double sections as single track during a period. Each gets a single-track twin, to which
 * passages are diverted. The others keep the double track.
 */
final class OneTrackWorking implements ClosureRule<Passage> {
  private final Works works;
  private final Closure closure;
  private final Period period;
  private final Network network;
  private final List<Passage> passages;

  /** {@code network} is the one that is solved, without the twins. */
  OneTrackWorking(Works works, Period period, Network network) {
    this.works = works;
    closure = works.closure();
    this.period = period;
    this.network = network;
    // A train that is already on the track that closes, the backward one, runs on.
    passages =
        Passage.over(network, closure.sections()).stream()
            .filter(
                one ->
                    canWait(one)
                        || network.section(one.end(network).section()).to()
                            == one.end(network).station())
            .toList();
  }

  @Override
  public List<Passage> occupations() {
    return passages;
  }

  @Override
  public List<Passage> inTheWay(Schedule times) {
    List<Passage> inside = passages.stream().filter(one -> one.fallsInto(period, times)).toList();
    return inside.stream()
        .filter(one -> inside.stream().anyMatch(other -> meet(one, other, times)))
        .toList();
  }

  @Override
  public boolean canWait(Passage passage) {
    return passage.begins(works.timetable()) >= works.knownAt();
  }

  @Override
  public boolean canDivert(Passage passage) {
    return true;
  }

  @Override
  public void divert(Passage passage, Restrictions restrictions) {
    restrictions.runOver(passage.train(), passage.call(), twin(passage.end(network).section()));
  }

  /** Those that meet on the one track, or that have used the twin to pass a train of their way. */
  @Override
  public List<Passage> offenders(Schedule times) {
    List<Passage> offenders = new ArrayList<>(inTheWay(times));
    for (Violation broken : Checker.check(TimeTransfer.onto(network, times))) {
      passages.stream()
          .filter(
              one ->
                  broken.trains().contains(one.train())
                      && one.end(network).station() == broken.station())
          .forEach(offenders::add);
    }
    return offenders;
  }

  private boolean meet(Passage one, Passage other, Schedule times) {
    return one.end(network).section() == other.end(network).section()
        && one.end(network).station() != other.end(network).station()
        && network.areStrangers(one.train(), other.train())
        && other.begins(times) < free(one, times)
        && one.begins(times) < free(other, times);
  }

  private int free(Passage passage, Schedule times) {
    return passage.ends(times) + network.station(passage.end(network).station()).clearance();
  }

  private int twin(int section) {
    return network.sections().size() + closure.sections().indexOf(section);
  }

  @Override
  public Network withDiversions(Network open) {
    List<Section> sections = new ArrayList<>(open.sections());
    for (int index : closure.sections()) {
      Section own = open.section(index);
      sections.add(
          new Section(
              "Twin " + index,
              own.from(),
              own.to(),
              true,
              own.block(),
              own.reversedAtFrom(),
              own.reversedAtTo()));
    }
    Function<Integer, List<Integer>> both =
        one -> closure.sections().contains(one) ? List.of(one, twin(one)) : List.of(one);
    List<FlatCrossing> crossings = new ArrayList<>();
    for (FlatCrossing old : open.crossings()) {
      for (int one : both.apply(old.section())) {
        for (int other : both.apply(old.otherSection())) {
          crossings.add(
              new FlatCrossing(old.station(), old.move(), one, old.otherMove(), other, old.gap()));
        }
      }
    }
    return new Network(open.stations(), sections, open.trains(), open.links(), crossings, false);
  }
}
