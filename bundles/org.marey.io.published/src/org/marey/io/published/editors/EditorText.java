package org.marey.io.published.editors;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import org.marey.io.sheet.TextDecoder;

/** Decodes an editor's file as a table would be decoded. */
final class EditorText {
  private EditorText() {}

  /** All of a file may be on one line. */
  static String of(byte[] bytes) throws IOException {
    StringWriter text = new StringWriter(bytes.length);
    TextDecoder.ofLongLines(new ByteArrayInputStream(bytes)).transferTo(text);
    return text.toString();
  }
}
