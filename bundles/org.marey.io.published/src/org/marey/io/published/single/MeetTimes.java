package org.marey.io.published.single;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.TimeNetwork;
import org.marey.model.SectionKind;
import org.marey.model.Station;

/**
 * Moves the estimated times of the published timetable so that opposing trains meet at stations.
 * The times that the source gives stay as they are.
 */
final class MeetTimes {
  /** Each round asks for this percentage of the clearance. */
  private static final int[] ROUNDS = {10, 25, 50, 75, 100};

  /** A train that must have arrived before another leaves over the same section. */
  private record Wait(PublishedCall arriving, PublishedCall leaving) {}

  private final PublishedCalls traffic;
  private final List<Station> sections;
  private final List<Wait> waits = new ArrayList<>();
  private final Set<PublishedCall> meeting = new HashSet<>();
  private final Set<String> guessed = new LinkedHashSet<>();
  private final Set<String> moved = new LinkedHashSet<>();

  /** The sections are all that are single. */
  MeetTimes(PublishedCalls traffic, List<Station> sections) {
    this.traffic = traffic;
    this.sections = sections;
  }

  void run(ImportNotes report) {
    findMeets();
    TimeNetwork network = network();
    request(network, 0);
    traffic.sections().forEach(section -> keepFollowing(network, section));
    for (PublishedCall call : traffic.calls()) {
      if (call.before != null) {
        boolean involved = meeting.contains(call) || meeting.contains(call.before);
        int seconds = involved ? call.usualRun : Math.max(call.usualRun, call.run() * 3 / 4);
        network.request(call.before.event + 1, call.event, seconds);
      }
    }
    for (Station section : sections) {
      traffic.forOpposing(
          section,
          longestClearance(section),
          (first, second) -> {
            if (first.arrival() <= second.entry()) {
              waits.add(new Wait(first, second.before));
            }
          });
    }
    for (int percent : ROUNDS) {
      request(network, percent);
    }
    write(network.times());
    report.assume(
        "Arrivals and passes without a published time are moved so that trains meet at stations,"
            + " for",
        moved);
    report.assume("Trains are taken to cross where one of them has no published time, at", guessed);
  }

  /** The one that holds at a place. */
  static int clearance(Station place) {
    return Objects.requireNonNullElse(place.getClearance(), place.getHeadway());
  }

  private int longestClearance(Station section) {
    return traffic.over(section).stream().mapToInt(call -> clearance(call.place)).max().orElse(0);
  }

  /** The certain meets come first, so that the others can take place at the same stations. */
  private void findMeets() {
    Set<Station> crossingStations = new HashSet<>();
    MeetFinder meets =
        new MeetFinder(section -> section.getSection() == SectionKind.SINGLE, crossingStations);
    for (Station place : traffic.places()) {
      if (place.getSharedTracks() > 1 || traffic.mostAtOnce(place, 1) > 1) {
        crossingStations.add(place);
      }
    }
    forMeets(
        meets,
        meet -> {
          if (meet.isCertain() && meets.needsTwoTracks(meet)) {
            crossingStations.add(meet.one().place);
          }
        });
    forMeets(
        meets,
        meet -> {
          if (meets.needsTwoTracks(meet) && crossingStations.add(meet.one().place)) {
            guessed.add(meet.one().place.getName());
          }
          meeting.add(meet.one());
          meeting.add(meet.other());
          waits.add(new Wait(meet.one(), meet.other()));
          if (meets.waits(meet.one(), meet.other())) {
            waits.add(new Wait(meet.other(), meet.one()));
          }
        });
  }

  private void forMeets(MeetFinder meets, Consumer<MeetFinder.Meet> visitor) {
    for (Station section : sections) {
      traffic.forOpposing(section, 0, (one, other) -> meets.of(one, other).ifPresent(visitor));
    }
  }

  private TimeNetwork network() {
    int[] wished = new int[2 * traffic.calls().size()];
    BitSet fixed = new BitSet();
    for (PublishedCall call : traffic.calls()) {
      wished[call.event] = call.arrival();
      wished[call.event + 1] = call.departure();
      fixed.set(call.event, call.arrivalGiven);
      fixed.set(call.event + 1, call.departureGiven);
    }
    TimeNetwork network = new TimeNetwork(wished, fixed);
    for (PublishedCall call : traffic.calls()) {
      if (call.before != null) {
        network.request(call.before.event + 1, call.event, call.leastRun);
      }
      int dwell = call.departure() - call.arrival();
      network.request(call.event, call.event + 1, dwell);
      if (!call.stops() && !meeting.contains(call)) {
        network.request(call.event + 1, call.event, -dwell);
      }
    }
    return network;
  }

  private void request(TimeNetwork network, int percent) {
    for (Wait wait : waits) {
      int gap = clearance(wait.arriving.place) * percent / 100;
      network.request(wait.arriving.event, wait.leaving.event + 1, gap);
    }
  }

  /** Trains that follow each other stay as far apart as they are, up to the headway. */
  private void keepFollowing(TimeNetwork network, Station section) {
    Map<Station, PublishedCall> last = new HashMap<>();
    for (PublishedCall call : traffic.over(section)) {
      PublishedCall ahead = last.put(call.place, call);
      if (ahead == null) {
        continue;
      }
      int headway = call.place.getHeadway();
      int entering = Math.min(call.before.place.getHeadway(), call.entry() - ahead.entry());
      network.request(ahead.before.event + 1, call.before.event + 1, entering);
      network.request(ahead.event, call.event, Math.min(headway, call.arrival() - ahead.arrival()));
      if (ahead.departure() <= call.arrival()) {
        int gap = Math.min(headway, call.arrival() - ahead.departure());
        network.request(ahead.event + 1, call.event, gap);
      }
    }
  }

  private void write(int[] times) {
    List<PublishedCall> changed = new ArrayList<>();
    for (PublishedCall call : traffic.calls()) {
      if (call.arrival() != times[call.event] || call.departure() != times[call.event + 1]) {
        call.time.setArrival(times[call.event]);
        call.time.setDeparture(times[call.event + 1]);
        changed.add(call);
        moved.add(call.train.name());
      }
    }
    for (PublishedCall call : changed) {
      LimitWidening.admit(call);
      LimitWidening.admit(call.after);
    }
  }
}
