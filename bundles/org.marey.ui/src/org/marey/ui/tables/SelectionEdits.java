package org.marey.ui.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Display;
import org.marey.model.Crossing;
import org.marey.model.Line;
import org.marey.model.Series;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.Timetable;
import org.marey.model.TrainLink;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.planning.edits.PatternEdits;
import org.marey.planning.edits.PlanEdits;
import org.marey.planning.edits.SeriesEdits;
import org.marey.planning.edits.StationEdits;
import org.marey.planning.edits.TimetableEdits;
import org.marey.planning.edits.TrainEdits;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;
import org.marey.ui.typed.FeatureText;

/** Deletes, duplicates and renames selected items of any kind, as one command. */
public final class SelectionEdits {
  private static final int COPY_LATER = 600;

  private SelectionEdits() {}

  /** Asks first if trains would go that are not selected themselves. */
  public static void delete(PlanDocument document, List<?> items) {
    boolean inUse =
        items.stream()
            .anyMatch(
                item ->
                    item instanceof StoppingPattern pattern
                        && !PatternEdits.services(pattern).isEmpty());
    if (inUse
        && !MessageDialog.openConfirm(
            Display.getCurrent().getActiveShell(),
            "Delete the pattern?",
            "The trains and series that follow a pattern are deleted with it.")) {
      return;
    }
    List<Object> parts = resolved(document, items);
    document.edit("Delete", () -> parts.forEach(part -> deletePart(document, part)));
  }

  /** The copies become the selection. */
  public static void duplicate(PlanDocument document, List<?> items) {
    List<Object> parts = resolved(document, items);
    document.edit(
        "Duplicate",
        () -> {
          List<Object> copies = new ArrayList<>();
          for (Object part : parts) {
            if (part instanceof PlannedTrain train) {
              copies.add(TrainRef.of(Trains.of(TrainEdits.copy(train, COPY_LATER))));
            } else if (part instanceof Series series) {
              copies.add(SeriesEdits.copy(series));
            } else if (part instanceof StoppingPattern pattern) {
              copies.add(PatternEdits.copy(pattern));
            } else if (part instanceof Timetable timetable) {
              Timetable copy = EcoreUtil.copy(timetable);
              copy.setName(timetable.getName() + " copy");
              copies.add(TimetableEdits.add(document.plan(), copy));
              document.showTimetable(copy);
            }
          }
          document.select(copies, document);
        });
  }

  /** Whether {@link #duplicate} knows its kind. */
  public static boolean canDuplicate(Object item) {
    return item instanceof TrainRef
        || item instanceof Series
        || item instanceof StoppingPattern
        || item instanceof Timetable;
  }

  /** Asks for the item's new name. */
  public static void rename(PlanDocument document, Object item) {
    if (item instanceof TrainRef ref) {
      PlannedTrain train = document.train(ref).orElseThrow();
      askName("Rename", ref.name())
          .ifPresent(name -> document.edit("Rename", () -> TrainEdits.rename(train, name)));
    } else if (item instanceof EObject part) {
      EStructuralFeature feature = part.eClass().getEStructuralFeature("name");
      if (feature == null) {
        return;
      }
      askName("Rename", FeatureText.text(part, feature))
          .ifPresent(name -> document.edit("Rename", () -> FeatureText.set(part, feature, name)));
    }
  }

  /** Empty if the user cancels. */
  public static Optional<String> askName(String title, String proposal) {
    InputDialog dialog =
        new InputDialog(
            Display.getCurrent().getActiveShell(),
            title,
            "Name:",
            proposal,
            name -> name.isBlank() ? "" : null);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  private static List<Object> resolved(PlanDocument document, List<?> items) {
    return items.stream()
        .map(item -> item instanceof TrainRef train ? document.train(train).orElseThrow() : item)
        .map(Object.class::cast)
        .toList();
  }

  private static void deletePart(PlanDocument document, Object part) {
    EObject object = part instanceof PlannedTrain train ? train.service() : (EObject) part;
    if (!EcoreUtil.isAncestor(document.plan(), object)) {
      return;
    }
    if (part instanceof PlannedTrain train) {
      TrainEdits.delete(train);
    } else if (part instanceof Series series) {
      SeriesEdits.delete(series);
    } else if (part instanceof StoppingPattern pattern) {
      PatternEdits.delete(pattern);
    } else if (part instanceof Station station) {
      StationEdits.remove(station);
    } else if (part instanceof Line line) {
      PlanEdits.deleteLine(line);
    } else if (part instanceof Timetable timetable) {
      document.plan().getTimetables().remove(timetable);
    } else if (part instanceof TrainLink || part instanceof Crossing) {
      EcoreUtil.remove(object);
    }
  }
}
