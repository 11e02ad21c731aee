package org.marey.io.published.editors;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.marey.base.InputException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML into elements. It refuses a document type, and so resolves no entity. */
final class XmlElements extends DefaultHandler {
  private static final int DECLARATION_BYTES = 200;

  private final Path file;
  private final Deque<FileElement> open = new ArrayDeque<>();
  private Locator locator;
  private int count;

  private XmlElements(Path file) {
    this.file = file;
    open.push(new FileElement(file, 0, ""));
  }

  /** The root. */
  static FileElement read(Path file, byte[] bytes) throws IOException, InputException {
    XmlElements reader = new XmlElements(file);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(source(bytes), reader);
    } catch (SAXParseException broken) {
      String cause = String.valueOf(broken.getMessage());
      throw new FileElement(file, Math.max(1, broken.getLineNumber()), "")
          .fault(
              cause.contains("DOCTYPE")
                  ? "the file has a DOCTYPE, which Marey does not read; remove it"
                  : "the XML cannot be read: " + cause);
    } catch (SAXException | ParserConfigurationException unsupported) {
      throw new IllegalStateException(unsupported);
    }
    return reader.open.pop().inner().get(0);
  }

  /** A declared code page holds. Editors leave "utf-8" in place whatever they save, though. */
  private static InputSource source(byte[] bytes) throws IOException {
    String start =
        new String(
            bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
    InputStream in = new ByteArrayInputStream(bytes);
    return start.matches("(?is)<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf).*")
        ? new InputSource(in)
        : new InputSource(new StringReader(EditorText.of(bytes).stripLeading()));
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startElement(String namespace, String local, String name, Attributes attributes)
      throws SAXException {
    if (++count > FileElement.MOST) {
      throw new SAXParseException(
          "more than the limit of " + FileElement.MOST + " elements", locator);
    }
    FileElement element = new FileElement(file, locator.getLineNumber(), name);
    for (int index = 0; index < attributes.getLength(); index++) {
      if (!attributes.getValue(index).isEmpty()) {
        element.values().put(attributes.getQName(index), attributes.getValue(index));
      }
    }
    open.peek().inner().add(element);
    open.push(element);
  }

  @Override
  public void endElement(String namespace, String local, String name) {
    open.pop();
  }
}
