package org.marey.ui.exchange.imports;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.marey.base.InputException;
import org.marey.io.sheet.CodePage;
import org.marey.ui.widgets.Form;

/** Adds to a form the row in which the code page of text that is not Unicode is named. */
final class EncodingField {
  private final Text name;

  EncodingField(Form form, Runnable changed) {
    name = form.text("Encoding", "", "As the file shows, or a name such as windows-1250");
    name.addListener(SWT.Modify, event -> changed.run());
  }

  /** The same work, with the code page that the field names now. */
  <T> BackgroundReads.Work<T> around(BackgroundReads.Work<T> work) {
    String typed = name.getText();
    return progress -> during(typed, () -> work.run(progress));
  }

  /** The same for work that reports no progress. */
  <T> CodePage.Reading<T, InputException> aroundReading(CodePage.Reading<T, InputException> work) {
    String typed = name.getText();
    return () -> during(typed, work);
  }

  private static <T> T during(String typed, CodePage.Reading<T, InputException> work)
      throws InputException {
    try {
      return CodePage.during(typed.isBlank() ? null : CodePage.named(typed), work);
    } catch (InputException fault) {
      throw CodePage.doubt(fault)
          .map(doubt -> new InputException(doubt + ", or fill in Encoding", fault))
          .orElse(fault);
    }
  }
}
