package org.marey.ui.exchange.imports;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.marey.base.InputException;
import org.marey.io.published.editors.EditorFile;
import org.marey.io.published.printed.PrintedTimetable;
import org.marey.ui.exchange.forms.PathField;
import org.marey.ui.widgets.Form;

/** Chooses a printed timetable or another editor's file, and then what to read of it. */
final class TimetableFilePage extends WizardPage implements PublishedImport.ChoicePage {
  /** The fields for one kind of file. */
  interface Fields {
    /** Why they choose nothing, or null. */
    String fault();

    /** There is no fault. */
    LoadedTimetable.Choice choice();
  }

  private Form form;
  private PathField path;
  private EncodingField encoding;
  private BackgroundReads background;
  private Form details;
  private Fields fields;

  TimetableFilePage() {
    super("timetable", "File and trains", null);
    setDescription(
        "Choose a table of times, or a file of OuDia, jTrainGraph, FPLedit or Netzgrafik-Editor.");
    setPageComplete(false);
  }

  @Override
  public LoadedTimetable.Choice choice() {
    return fields.choice();
  }

  @Override
  public void createControl(Composite parent) {
    form = new Form(parent, () -> {});
    path =
        new PathField(form, "File", this::open)
            .files(SWT.OPEN, "*.xlsx;*.xls;*.csv;*.tsv;*.txt;*.oud;*.oud2;*.fpl;*.json");
    encoding = new EncodingField(form, this::open);
    background = new BackgroundReads(form.hint(""));
    setControl(form);
  }

  private void open() {
    background.stop();
    fields = null;
    if (details != null) {
      details.dispose();
    }
    judge();
    path.path()
        .ifPresent(
            file ->
                background.start(encoding.around(progress -> read(file)), this::take, this::fail));
  }

  /** Touches no widget; what it returns does. */
  private Function<Form, Fields> read(Path file) throws InputException {
    Optional<EditorFile> edited = EditorFile.open(file);
    if (edited.isPresent()) {
      return parent -> new EditorFields(parent, file, edited.get());
    }
    PrintedTimetable printed = PrintedTimetable.open(file);
    return parent -> new SheetFields(parent, file, printed, this::judge);
  }

  private void take(Function<Form, Fields> maker) {
    fields = maker.apply(newDetails());
    form.layout(true, true);
    judge();
  }

  /** The page's own message has room for two lines only. */
  private void fail(String causes) {
    Label label = newDetails().hint(PreviewPage.withoutOptions(causes).replace("&", "&&"));
    ((GridData) label.getLayoutData()).grabExcessHorizontalSpace = true;
    form.layout(true, true);
    setErrorMessage("This file cannot be read.");
  }

  private Form newDetails() {
    details = form.wide(new Form(form, this::judge), true);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 6).applyTo(details);
    return details;
  }

  private void judge() {
    setErrorMessage(fields == null ? null : fields.fault());
    setPageComplete(fields != null && fields.fault() == null);
  }
}
