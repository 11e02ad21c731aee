package org.marey.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.TrainLink;
import org.marey.model.provider.MareyItemProviderAdapterFactory;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;
import org.marey.ui.sheet.Column;
import org.marey.ui.sheet.SheetModel;
import org.marey.ui.tables.LinkTable;
import org.marey.ui.tables.TrainRow;
import org.marey.ui.tables.TrainTables;

/**
 * Lists the properties of the selected items, or else of the plan, as the item providers describe
 * them.
 */
final class PropertySource {
  private static final Set<EStructuralFeature> HIDDEN =
      Set.of(Literals.PLAN__FORMAT_VERSION, Literals.TIMETABLE__PLAN_FINGERPRINT);

  /** One property of several items of one kind. Setting it sets all. */
  record Property<T>(Column<T> column, List<T> items) {
    String text() {
      List<String> values = items.stream().map(column::text).distinct().limit(2).toList();
      return values.size() == 1 ? values.get(0).replaceAll("\\s*\\R\\s*", " ") : "(several)";
    }

    boolean isEditable() {
      return items.stream()
          .allMatch(item -> column.isEditable(item) && !column.text(item).contains("\n"));
    }

    List<String> choices() {
      return column.choices(items.get(0));
    }

    void set(String typed) {
      items.forEach(item -> column.set(item, typed));
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Property<?> property
          && property.column.title().equals(column.title())
          && property.items.equals(items);
    }

    @Override
    public int hashCode() {
      return column.title().hashCode();
    }
  }

  private final MareyItemProviderAdapterFactory providers = new MareyItemProviderAdapterFactory();
  private final PlanDocument document;

  PropertySource(PlanDocument document) {
    this.document = document;
  }

  SheetModel<Property<?>> sheet() {
    return new SheetModel<>(
        List.of(
            new Column<Property<?>>("Property", 10, property -> property.column().title()),
            new Column<Property<?>>("Value", 16, Property::text)
                .setBy(Property::set)
                .onlyIf(Property::isEditable)
                .offering(Property::choices)),
        this::properties);
  }

  /** Takes its adapters off the model. */
  void dispose() {
    providers.dispose();
  }

  private List<Property<?>> properties() {
    List<Property<?>> properties = new ArrayList<>();
    List<TrainRow> trains =
        document.selection(TrainRef.class).stream()
            .flatMap(train -> document.train(train).stream())
            .map(TrainRow::of)
            .toList();
    if (!trains.isEmpty()) {
      for (Column<TrainRow> column : new TrainTables(document).trains().columns()) {
        properties.add(new Property<>(column, trains));
      }
      return properties;
    }
    List<TrainLink> links = document.selection(TrainLink.class);
    if (!links.isEmpty()) {
      new LinkTable(document)
          .links()
          .columns()
          .forEach(column -> properties.add(new Property<>(column, links)));
      return properties;
    }
    List<EObject> selected = document.selection(EObject.class);
    EObject first = selected.isEmpty() ? document.plan() : selected.get(0);
    List<EObject> alike =
        selected.isEmpty()
            ? List.of(first)
            : selected.stream().filter(other -> other.eClass() == first.eClass()).toList();
    IItemPropertySource source =
        (IItemPropertySource) providers.adapt(first, IItemPropertySource.class);
    for (IItemPropertyDescriptor descriptor : source.getPropertyDescriptors(first)) {
      EStructuralFeature feature = (EStructuralFeature) descriptor.getFeature(first);
      // How a timetable was made is a record, not a choice.
      boolean fixed =
          feature.getEContainingClass() == Literals.TIMETABLE
              && feature != Literals.TIMETABLE__NAME;
      if (!HIDDEN.contains(feature)) {
        Column<EObject> column = Column.of(descriptor.getDisplayName(first), 0, feature);
        properties.add(new Property<>(column.onlyIf(item -> !fixed), alike));
      }
    }
    return properties;
  }
}
