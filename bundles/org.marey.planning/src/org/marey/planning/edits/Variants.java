package org.marey.planning.edits;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.model.TrainRun;
import org.marey.model.file.PlanResource;
import org.marey.model.validation.PlanValidator;
import org.marey.planning.Snapshots;
import org.marey.planning.Timetables;
import org.marey.solver.snapshot.Network;

/** Lets a timetable keep the plan that it was made for, whatever becomes of that plan. */
public final class Variants {
  /** Unpacked, as a guard against a damaged file. */
  private static final int MOST_BYTES = 1 << 29;

  private static final URI LOCATION = URI.createURI("variant.marey");

  private Variants() {}

  /**
   * Adds a copy of a timetable that keeps the plan. It goes before the original, if that is in the
   * plan, so that later work on the plan's last timetable leaves the copy alone.
   */
  public static Timetable keepCopy(Plan plan, Timetable original, String name) {
    Timetable copy = EcoreUtil.copy(original);
    copy.setName(name);
    TimetableEdits.add(plan, copy);
    if (plan.getTimetables().contains(original)) {
      plan.getTimetables().move(plan.getTimetables().indexOf(original), copy);
    }
    keep(copy);
    return copy;
  }

  /** Packs the timetable's plan into it, unless the plan has already changed since. */
  public static void keep(Timetable timetable) {
    Plan plan = (Plan) timetable.eContainer();
    Network network = Snapshots.network(plan);
    if (Timetables.isOutdated(timetable, network)) {
      return;
    }
    timetable.setPlanFingerprint(Timetables.fingerprint(network));
    Plan copy = EcoreUtil.copy(plan);
    Timetable own = copy.getTimetables().get(plan.getTimetables().indexOf(timetable));
    own.setMadeFor(null);
    copy.getTimetables().retainAll(List.of(own));
    PlanResource resource = new PlanResource(LOCATION);
    resource.getContents().add(copy);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream packed = new GZIPOutputStream(bytes)) {
      resource.save(packed, null);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    timetable.setMadeFor(Base64.getEncoder().encodeToString(bytes.toByteArray()));
  }

  /**
   * The plan that a variant has kept, with the variant as its only timetable. Times that were
   * edited since are taken over, and trains that were deleted since are still there.
   */
  public static Plan restore(Timetable variant) throws InputException {
    Plan plan = unpack(variant);
    Map<List<String>, TrainRun> edited = new HashMap<>();
    variant.getRuns().forEach(run -> edited.put(way(run), run));
    List<TrainRun> runs = plan.getTimetables().get(0).getRuns();
    List<TrainRun> merged =
        runs.stream().map(run -> EcoreUtil.copy(edited.getOrDefault(way(run), run))).toList();
    runs.clear();
    runs.addAll(merged);
    return plan;
  }

  private static List<String> way(TrainRun run) {
    List<String> names = new ArrayList<>(List.of(run.getLine(), run.getTrain()));
    run.getTimes().forEach(time -> names.add(time.getStation()));
    return names;
  }

  private static Plan unpack(Timetable variant) throws InputException {
    String fault = "The plan that the timetable \"" + variant.getName() + "\" has kept is damaged.";
    PlanResource resource = new PlanResource(LOCATION);
    try (InputStream packed =
        new GZIPInputStream(
            new ByteArrayInputStream(Base64.getDecoder().decode(variant.getMadeFor())))) {
      resource.load(new ByteArrayInputStream(packed.readNBytes(MOST_BYTES)), null);
    } catch (IOException | IllegalArgumentException damage) {
      throw new InputException(fault, damage);
    }
    Plan plan = (Plan) resource.getContents().get(0);
    if (plan.getTimetables().size() != 1 || !PlanValidator.errors(plan).isEmpty()) {
      throw new InputException(fault);
    }
    return plan;
  }
}
