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

/**
 * A digest of all that decides whether a timetable is valid and best. Stored files hold it, so it
 * must never change. Two checksums stand in for a hash, whose provider is slow to start.
 */
final class Fingerprint {
  private final List<Checksum> sums = List.of(new CRC32(), new CRC32C());

  private Fingerprint() {}

  static String of(List<Corridor> corridors) {
    Fingerprint print = new Fingerprint();
    for (Corridor corridor : corridors) {
      print.add(corridor.line());
      print.add(
          corridor.fixedDispatch() ? 1 : 0, corridor.stations().size(), corridor.trains().size());
      for (CorridorStation station : corridor.stations()) {
        print.add(station.name());
        print.add(station.tracks(), station.headway());
      }
      corridor.trains().forEach(print::add);
    }
    return Long.toHexString(
        print.sums.get(0).getValue() << Integer.SIZE | print.sums.get(1).getValue());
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
}
