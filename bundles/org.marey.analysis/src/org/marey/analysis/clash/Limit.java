package org.marey.analysis.clash;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.marey.analysis.answer.TrainKey;
import org.marey.base.Limits;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;

/**
 * Names one limit of a network that can be loosened, such as a latest departure or the maximum of a
 * link.
 *
 * @param owner the index of its train, or of its link; -1 for the dispatch order
 * @param call -1 unless it is a train's
 */
public record Limit(Kind kind, int owner, int call) {
  static final Limit FIXED_DISPATCH = new Limit(Kind.DISPATCH, -1, -1);

  /** Which limit it is. Those that make the plainest explanation come first. */
  public enum Kind {
    LATEST_DEPARTURE,
    LINK_MAX,
    LINK_MIN,
    EARLIEST_DEPARTURE,
    USE_TRACKS,
    MAX_DWELL,
    MAX_RUN,
    DISPATCH
  }

  /** All that can be lifted. A train's requested departure is part of the train, and no limit. */
  static List<Limit> in(Network network) {
    List<Limit> limits = new ArrayList<>();
    for (int index = 0; index < network.trains().size(); index++) {
      NetworkTrain train = network.train(index);
      for (int call = 0; call <= train.lastCall(); call++) {
        if (train.call(call).limits().hasLatest()) {
          limits.add(new Limit(Kind.LATEST_DEPARTURE, index, call));
        }
        if (call > 0) {
          limits.add(new Limit(Kind.MAX_RUN, index, call));
          if (train.call(call).limits().earliestDeparture() > 0) {
            limits.add(new Limit(Kind.EARLIEST_DEPARTURE, index, call));
          }
        }
        if (!train.call(call).tracks().isEmpty()) {
          limits.add(new Limit(Kind.USE_TRACKS, index, call));
        }
        limits.add(new Limit(Kind.MAX_DWELL, index, call));
      }
    }
    for (int link = 0; link < network.links().size(); link++) {
      limits.add(new Limit(Kind.LINK_MIN, link, -1));
      if (network.links().get(link).hasMax()) {
        limits.add(new Limit(Kind.LINK_MAX, link, -1));
      }
    }
    if (network.fixedDispatch()) {
      limits.add(FIXED_DISPATCH);
    }
    limits.sort(Comparator.comparing(Limit::kind));
    return limits;
  }

  /** The network with all its limits lifted but these. */
  static Network keepOnly(Network network, List<Limit> kept) {
    Set<Limit> keep = new HashSet<>(kept);
    return changed(
        network,
        in(network).stream().filter(limit -> !keep.contains(limit)).toList(),
        limit -> limit.lifted(network));
  }

  /** A longest dwell does not hold where the train turns. */
  boolean isInForce(Network network) {
    return kind != Kind.MAX_DWELL
        || (call > 0 || network.turnsFrom(owner) == Network.NO_TRAIN)
            && (call < network.train(owner).lastCall()
                || network.turnsInto(owner) == Network.NO_TRAIN);
  }

  /** Whether it is a link's. */
  public boolean isOfLink() {
    return kind == Kind.LINK_MAX || kind == Kind.LINK_MIN;
  }

  /** Whether it is a time or a duration. The others can only be dropped. */
  public boolean hasValue() {
    return kind != Kind.DISPATCH && kind != Kind.USE_TRACKS;
  }

  /** Its time or duration. */
  public int value(Network network) {
    return switch (kind) {
      case LATEST_DEPARTURE -> limits(network).latestDeparture();
      case EARLIEST_DEPARTURE -> limits(network).earliestDeparture();
      case MAX_DWELL -> limits(network).maxDwell();
      case MAX_RUN -> limits(network).maxRun();
      case LINK_MAX -> network.links().get(owner).max();
      case LINK_MIN -> network.links().get(owner).min();
      case USE_TRACKS, DISPATCH -> 0;
    };
  }

  /** Its value when it is so many seconds looser. */
  public int loosenedValue(Network network, int seconds) {
    return value(network) + (isMinimum() ? -seconds : seconds);
  }

  /** How much looser a plan can have it. */
  int room(Network network) {
    return isMinimum() ? value(network) : Limits.TIME - value(network);
  }

  Network loosen(Network network, int seconds) {
    return changed(network, List.of(this), limit -> loosenedValue(network, seconds));
  }

  /** The same limit in a network that has these trains among others. */
  Limit within(Network whole, Network own) {
    List<TrainKey> keys = whole.trains().stream().map(TrainKey::of).toList();
    IntUnaryOperator place = train -> keys.indexOf(TrainKey.of(own.train(train)));
    if (!isOfLink()) {
      return owner < 0 ? this : new Limit(kind, place.applyAsInt(owner), call);
    }
    Link link = own.links().get(owner);
    Link there = link.between(place.applyAsInt(link.train()), place.applyAsInt(link.toTrain()));
    return new Limit(kind, whole.links().indexOf(there), call);
  }

  private boolean isMinimum() {
    return kind == Kind.EARLIEST_DEPARTURE || kind == Kind.LINK_MIN;
  }

  private Call limits(Network network) {
    return network.train(owner).call(call).limits();
  }

  private int lifted(Network network) {
    return switch (kind) {
      case LATEST_DEPARTURE -> Call.NO_LATEST;
      case LINK_MAX -> Link.NO_MAX;
      case LINK_MIN -> network.links().get(owner).kind() == Link.Kind.TURN ? 0 : -Limits.TIME;
      case MAX_DWELL, MAX_RUN -> Limits.TIME;
      default -> 0;
    };
  }

  private static Network changed(Network network, List<Limit> limits, ToIntFunction<Limit> value) {
    List<List<NetworkCall>> calls = new ArrayList<>();
    network.trains().forEach(train -> calls.add(new ArrayList<>(train.calls())));
    List<Link> links = new ArrayList<>(network.links());
    for (Limit limit : limits) {
      if (limit.isOfLink()) {
        links.set(limit.owner, limit.with(links.get(limit.owner), value.applyAsInt(limit)));
      } else if (limit.kind != Kind.DISPATCH) {
        List<NetworkCall> own = calls.get(limit.owner);
        own.set(limit.call, limit.with(own.get(limit.call), value.applyAsInt(limit)));
      }
    }
    return network
        .withTrains(
            IntStream.range(0, calls.size())
                .mapToObj(train -> network.train(train).withCalls(calls.get(train)))
                .toList(),
            links)
        .withFixedDispatch(network.fixedDispatch() && !limits.contains(FIXED_DISPATCH));
  }

  private Link with(Link link, int value) {
    return new Link(
        link.kind(),
        link.train(),
        link.call(),
        link.toTrain(),
        link.toCall(),
        kind == Kind.LINK_MIN ? Math.min(value, link.min()) : link.min(),
        kind == Kind.LINK_MAX ? value : link.max());
  }

  private NetworkCall with(NetworkCall old, int value) {
    Call limits = old.limits();
    return new NetworkCall(
        old.station(),
        old.section(),
        new Call(
            limits.minRun(),
            kind == Kind.MAX_RUN ? value : limits.maxRun(),
            limits.minDwell(),
            kind == Kind.MAX_DWELL ? value : limits.maxDwell(),
            kind == Kind.EARLIEST_DEPARTURE ? value : limits.earliestDeparture(),
            kind == Kind.LATEST_DEPARTURE ? value : limits.latestDeparture()),
        kind == Kind.USE_TRACKS ? List.of() : old.tracks(),
        old.stopWeight(),
        old.stopLoss());
  }
}
