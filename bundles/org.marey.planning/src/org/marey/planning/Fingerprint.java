package org.marey.planning;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.FlatCrossing;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Section;

/**
 * Digests all that decides whether a timetable is valid and best, so that a stored timetable can
 * tell that its plan has changed. Stored files hold it, so it must never change. Two checksums
 * stand in for a hash, whose provider is slow to start.
 */
final class Fingerprint {
  private final List<Checksum> sums = List.of(new CRC32(), new CRC32C());

  private Fingerprint() {}

  static String of(List<Corridor> corridors) {
    Fingerprint print = new Fingerprint();
    for (Corridor corridor : corridors) {
      print.add(corridor);
    }
    return print.text();
  }

  /** The same as {@link #of} where all parts are corridors. */
  static String ofParts(List<Network> parts) {
    Fingerprint print = new Fingerprint();
    for (Network part : parts) {
      if (part.corridor().isPresent()) {
        print.add(part.corridor().get());
      } else {
        print.add(part);
      }
    }
    return print.text();
  }

  private String text() {
    return Long.toHexString(sums.get(0).getValue() << Integer.SIZE | sums.get(1).getValue());
  }

  private void add(Corridor corridor) {
    add(corridor.line());
    add(bit(corridor.fixedDispatch()), corridor.stations().size(), corridor.trains().size());
    for (CorridorStation station : corridor.stations()) {
      add(station.name());
      add(station.tracks(), station.headway());
    }
    corridor.trains().forEach(this::add);
  }

  private void add(Network part) {
    // No name has a negative length, so no corridor begins like this.
    add(-1, bit(part.fixedDispatch()), part.stations().size(), part.sections().size());
    add(part.trains().size(), part.links().size(), part.crossings().size());
    for (NetworkStation station : part.stations()) {
      add(station.name());
      add(station.tracks(), station.sharedTracks(), station.headway(), station.clearance());
    }
    for (Section section : part.sections()) {
      add(section.from(), section.to(), bit(section.single()), bit(section.block()));
      add(bit(section.reversedAtFrom()), bit(section.reversedAtTo()));
    }
    part.trains().forEach(this::add);
    for (Link link : part.links()) {
      add(link.kind().name());
      add(link.train(), link.call(), link.toTrain(), link.toCall(), link.min(), link.max());
    }
    for (FlatCrossing crossing : part.crossings()) {
      add(crossing.move().name());
      add(crossing.otherMove().name());
      add(crossing.station(), crossing.section(), crossing.otherSection(), crossing.gap());
    }
  }

  private void add(NetworkTrain train) {
    add(train.line());
    add(train.name());
    add(train.weight(), train.calls().size());
    for (NetworkCall call : train.calls()) {
      Call limits = call.limits();
      add(call.station(), call.section(), call.stopWeight(), call.stopLoss(), call.tracks().size());
      call.tracks().stream().sorted().forEach(track -> add(track.intValue()));
      add(limits.minRun(), limits.maxRun(), limits.minDwell(), limits.maxDwell());
      add(limits.earliestDeparture(), limits.latestDeparture());
    }
  }

  private void add(CorridorTrain train) {
    add(train.name());
    add(train.weight(), train.firstStation(), train.calls().size());
    for (int place = 0; place < train.calls().size(); place++) {
      Call call = train.calls().get(place);
      if (place > 0) {
        add(call.minRun(), call.maxRun());
      }
      add(call.minDwell(), call.maxDwell(), call.earliestDeparture(), call.latestDeparture());
    }
  }

  private void add(String name) {
    add(name.length());
    sums.forEach(sum -> sum.update(name.getBytes(StandardCharsets.UTF_8)));
  }

  private void add(int... numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Integer.BYTES);
    bytes.asIntBuffer().put(numbers);
    sums.forEach(sum -> sum.update(bytes.array()));
  }

  private static int bit(boolean value) {
    return value ? 1 : 0;
  }
}
