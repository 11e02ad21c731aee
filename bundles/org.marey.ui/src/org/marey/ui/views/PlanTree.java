package org.marey.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledString;
import org.marey.base.Clock;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.Timetable;
import org.marey.model.Train;
import org.marey.model.trains.Trains;
import org.marey.planning.Timetables;
import org.marey.planning.edits.TrainEdits;
import org.marey.ui.document.CommonPhrases;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;
import org.marey.ui.typed.TypedValues;
import org.marey.ui.widgets.Icon;

/**
 * Gives the Outline its nodes and their labels. Its nodes are the document's selectable items, and
 * groups.
 */
final class PlanTree implements ITreeContentProvider {
  /** The parts of one kind. The icon tells which. */
  record Group(EObject owner, Icon kind) {}

  private static final List<Icon> OF_LINE =
      List.of(Icon.STATION, Icon.PATTERN, Icon.SERIES, Icon.TRAIN);

  private final Supplier<PlanDocument> document;

  PlanTree(Supplier<PlanDocument> document) {
    this.document = document;
  }

  @Override
  public Object[] getElements(Object input) {
    Plan plan = (Plan) input;
    List<Object> roots = new ArrayList<>(plan.getLines());
    roots.add(new Group(plan, Icon.TIMETABLE));
    return roots.toArray();
  }

  @Override
  public Object[] getChildren(Object node) {
    if (node instanceof Line line) {
      return OF_LINE.stream().map(kind -> new Group(line, kind)).toArray();
    } else if (node instanceof Series series) {
      return Trains.of(series).stream().map(TrainRef::of).toArray();
    } else if (node instanceof Group group) {
      return members(group).stream()
          .map(part -> part instanceof Train train ? ref(train) : part)
          .toArray();
    }
    return new Object[0];
  }

  @Override
  public boolean hasChildren(Object node) {
    return node instanceof Line
        || node instanceof Series
        || node instanceof Group group && !members(group).isEmpty();
  }

  @Override
  public Object getParent(Object node) {
    if (node instanceof TrainRef ref) {
      return document
          .get()
          .train(ref)
          .map(train -> train.number() > 0 ? train.service() : getParent(train.service()))
          .orElse(null);
    } else if (node instanceof Group group) {
      return group.owner() instanceof Line ? group.owner() : null;
    }
    return node instanceof EObject part && !(part instanceof Line) && part.eContainer() != null
        ? new Group(part.eContainer(), kind(part))
        : null;
  }

  Icon icon(Object node) {
    boolean pinned =
        node instanceof TrainRef ref
            && document.get().train(ref).filter(TrainEdits::isPinned).isPresent();
    return pinned ? Icon.PIN : kind(node);
  }

  StyledString label(Object node) {
    if (node instanceof Group group) {
      String title =
          switch (group.kind()) {
            case STATION -> "Stations";
            case PATTERN -> "Patterns";
            case SERIES -> "Series";
            case TRAIN -> "Single trains";
            default -> "Timetables";
          };
      return label(title, "" + members(group).size());
    } else if (node instanceof Station station) {
      return label(
          station.getName(),
          station.getKm() == null ? "" : "km " + TypedValues.format(station.getKm()));
    } else if (node instanceof StoppingPattern pattern) {
      return label(pattern.getName(), "");
    } else if (node instanceof Series series) {
      return label(series.getName(), "every " + Clock.formatDuration(series.getInterval()));
    } else if (node instanceof Timetable timetable) {
      boolean outdated = Timetables.isOutdated(timetable, document.get().network());
      return label(CommonPhrases.title(timetable), outdated ? "outdated" : "");
    } else if (node instanceof TrainRef ref) {
      return label(
          ref.name(),
          document
              .get()
              .train(ref)
              .map(train -> train.calls().get(0).earliestDeparture())
              .map(Clock::formatShort)
              .orElse(""));
    }
    return label(((Line) node).getName(), "");
  }

  private static StyledString label(String name, String note) {
    return new StyledString(name).append("  " + note, StyledString.QUALIFIER_STYLER);
  }

  private static TrainRef ref(Train train) {
    return new TrainRef(((Line) train.eContainer()).getName(), train.getName());
  }

  private static Icon kind(Object node) {
    if (node instanceof Group group) {
      return group.kind();
    } else if (node instanceof Line) {
      return Icon.LINE;
    } else if (node instanceof Station) {
      return Icon.STATION;
    } else if (node instanceof StoppingPattern) {
      return Icon.PATTERN;
    } else if (node instanceof Series) {
      return Icon.SERIES;
    }
    return node instanceof Timetable ? Icon.TIMETABLE : Icon.TRAIN;
  }

  private static List<? extends EObject> members(Group group) {
    if (!(group.owner() instanceof Line line)) {
      return ((Plan) group.owner()).getTimetables();
    }
    return switch (group.kind()) {
      case STATION -> line.getStations();
      case PATTERN -> line.getPatterns();
      case SERIES -> line.getSeries();
      default -> line.getTrains();
    };
  }
}
