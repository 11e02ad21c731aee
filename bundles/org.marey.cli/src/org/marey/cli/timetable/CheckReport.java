package org.marey.cli.timetable;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.base.Clock;
import org.marey.base.text.Wording;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.model.validation.PlanValidator;
import org.marey.model.validation.Problem;
import org.marey.planning.Snapshots;
import org.marey.planning.TimetableFit;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/** Prints what {@code check} has found, as text or JSON. */
final class CheckReport {
  /** A train that does not match the plan has no station, time or shortfall. */
  private record Finding(
      String rule,
      List<String> lines,
      List<String> trains,
      String station,
      String time,
      Long secondsShort,
      String message) {
    /** That of the first train. */
    String line() {
      return lines.get(0);
    }

    boolean involves(Set<List<String>> linesAndTrains) {
      return IntStream.range(0, trains.size())
          .anyMatch(place -> linesAndTrains.contains(List.of(lines.get(place), trains.get(place))));
    }
  }

  private final Timetable timetable;
  private final Network network;
  private final List<String> warnings;
  private final List<Finding> findings = new ArrayList<>();
  private Long delay;
  private boolean cutShort;

  /** For a valid plan; the timetable may be null. */
  CheckReport(Plan plan, Timetable timetable, List<String> fileWarnings) {
    this.timetable = timetable;
    network = Snapshots.network(plan);
    warnings =
        Stream.concat(
                fileWarnings.stream(), PlanValidator.problems(plan).stream().map(Problem::message))
            .toList();
    if (timetable != null) {
      judge(TimetableFit.of(timetable, network));
    }
  }

  boolean isValid() {
    return findings.isEmpty();
  }

  void print(PrintWriter out) {
    warnings.forEach(warning -> out.println("Warning: " + warning));
    int trains = network.trains().size();
    out.println("The plan is valid, with " + Wording.count(trains, "train") + ".");
    if (timetable == null) {
      return;
    }
    String subject = "The timetable \"" + timetable.getName() + "\"";
    if (isValid()) {
      out.println(subject + " is valid, with a delay of " + SolveSummary.delay(delay) + ".");
      return;
    }
    String count = (cutShort ? "at least " : "") + Wording.count(findings.size(), "violation");
    out.println(subject + " has " + count + ":");
    for (Finding finding : findings) {
      String time = finding.time() == null ? "" : ", " + finding.time();
      out.println("  " + finding.line() + time + ": " + finding.message());
    }
  }

  JsonObject toJson() {
    JsonArray violations = new JsonArray();
    for (Finding finding : findings) {
      JsonObject entry = new JsonObject();
      entry.addProperty("rule", finding.rule());
      entry.addProperty("line", finding.line());
      entry.add("trains", array(finding.trains()));
      entry.addProperty("station", finding.station());
      entry.addProperty("time", finding.time());
      entry.addProperty("seconds_short", finding.secondsShort());
      entry.addProperty("message", finding.message());
      entry.add("train_lines", array(finding.lines()));
      violations.add(entry);
    }
    JsonObject answer = new JsonObject();
    answer.addProperty("valid", isValid());
    answer.addProperty("delay", delay);
    answer.add("violations", violations);
    answer.addProperty("timetable", timetable == null ? null : timetable.getName());
    answer.add("warnings", array(warnings));
    return answer;
  }

  private void judge(TimetableFit fit) {
    List<List<String>> unmatched = new ArrayList<>();
    for (TimetableFit.Mismatch mismatch : fit.mismatches()) {
      List<String> train = List.of(mismatch.train());
      findings.add(
          new Finding(
              "mismatch", List.of(mismatch.line()), train, null, null, null, mismatch.message()));
      unmatched.add(List.of(mismatch.line(), mismatch.train()));
    }
    Set<List<String>> timeless = Set.copyOf(unmatched);
    for (Schedule schedule : fit.schedules()) {
      List<Violation> violations = Checker.check(schedule);
      cutShort |= violations.size() >= Checker.MOST_VIOLATIONS;
      for (Violation violation : violations) {
        Finding finding = describe(violation, schedule.network());
        // The times that stand in for a missing train's are not the user's.
        if (!finding.involves(timeless)) {
          findings.add(finding);
        }
      }
    }
    if (timeless.isEmpty()) {
      delay = fit.schedules().stream().mapToLong(Schedule::delay).sum();
    }
  }

  private static Finding describe(Violation violation, Network part) {
    List<NetworkTrain> trains = violation.trains().stream().map(part::train).toList();
    return new Finding(
        Wording.id(violation.kind()),
        trains.stream().map(NetworkTrain::line).toList(),
        trains.stream().map(NetworkTrain::name).toList(),
        part.station(violation.station()).name(),
        Clock.format(violation.time()),
        violation.secondsShort(),
        violation.message());
  }

  private static JsonArray array(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }
}
