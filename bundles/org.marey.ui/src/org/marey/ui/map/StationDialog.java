package org.marey.ui.map;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.Station;
import org.marey.model.topology.Topology;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.typed.FeatureText;
import org.marey.ui.widgets.Form;
import org.marey.ui.widgets.Styles;

/** Edits one station of the map. All its changes are one command. */
final class StationDialog extends Dialog {
  private final PlanDocument document;
  private final Station station;
  private final Map<EAttribute, Text> fields = new LinkedHashMap<>();

  StationDialog(Shell parent, PlanDocument document, Station station) {
    super(parent);
    this.document = document;
    this.station = station;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Station");
    Form form = new Form(parent);
    field(form, "&Name", Literals.STATION__NAME, "").selectAll();
    field(
        form,
        "&km on " + Styles.literal(Topology.line(station).getName()),
        Literals.STATION__KM,
        "");
    field(form, "&Tracks each way", Literals.STATION__TRACKS, "");
    field(form, "&Shared tracks", Literals.STATION__SHARED_TRACKS, "");
    form.note(
        "Trains of either direction may use these. A halt on single track has 0 each way and 1 shared.");
    field(form, "&Headway", Literals.STATION__HEADWAY, "");
    field(form, "C&learance", Literals.STATION__CLEARANCE, "the headway");
    form.note("From an arrival here until the single-track or block section behind it is free.");
    return form;
  }

  @Override
  protected void okPressed() {
    if (document.edit(
        "Change Station",
        () ->
            fields.forEach(
                (feature, field) -> FeatureText.set(station, feature, field.getText())))) {
      super.okPressed();
    }
  }

  private Text field(Form form, String label, EAttribute feature, String hint) {
    fields.put(feature, form.text(label, FeatureText.text(station, feature), hint));
    return fields.get(feature);
  }
}
