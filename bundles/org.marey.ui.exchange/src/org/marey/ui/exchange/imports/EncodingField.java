package org.marey.ui.exchange.imports;

import java.nio.charset.Charset;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.marey.io.sheet.CodePage;
import org.marey.ui.widgets.Form;

/** The row of a form in which the code page of text that is not Unicode is named. */
final class EncodingField {
  private final Text name;

  EncodingField(Form form, Runnable changed) {
    name = form.text("Encoding", "", "As the file shows, or a name such as windows-1250");
    name.addListener(SWT.Modify, event -> changed.run());
  }

  /** The same work, with the code page that the field names now. */
  <T> BackgroundReads.Work<T> around(BackgroundReads.Work<T> work) {
    String typed = name.getText();
    return progress -> {
      Charset codePage = typed.isBlank() ? null : CodePage.named(typed);
      return CodePage.during(codePage, () -> work.run(progress));
    };
  }
}
