package org.marey.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLSaveImpl;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.xml.sax.InputSource;

/** A .marey file as an EMF resource. After a failed load, {@link #getErrors} has every fault. */
public final class PlanResource extends XMLResourceImpl {
  private Map<EObject, Integer> lineNumbers = Map.of();

  /** An empty resource. */
  public PlanResource(URI uri) {
    super(uri);
    setEncoding("UTF-8");
    Map<Object, Object> options = getDefaultSaveOptions();
    options.put(OPTION_EXTENDED_META_DATA, true);
    options.put(OPTION_USE_ENCODED_ATTRIBUTE_STYLE, true);
    options.put(OPTION_KEEP_DEFAULT_CONTENT, true);
    options.put(OPTION_LINE_DELIMITER, "\n");
  }

  /** The line of the file on which a loaded element stood; 0 for any other. */
  public int lineNumber(EObject element) {
    return lineNumbers.getOrDefault(element, 0);
  }

  // EMF's own loader would follow href and schema locations, and forgives what it does not know.
  @Override
  public void doLoad(InputSource in, Map<?, ?> options) throws IOException {
    PlanHandler handler = new PlanHandler(getURI().toString(), getErrors());
    Plan plan = handler.parse(in);
    if (!getErrors().isEmpty()) {
      throw new IOException(getErrors().get(0).getMessage());
    }
    lineNumbers = handler.lineNumbers();
    getContents().add(plan);
  }

  @Override
  public void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    doLoad(new InputSource(in), options);
  }

  @Override
  public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    Plan plan = (Plan) getContents().get(0);
    if (plan.getFormatVersion() != FormatVersion.CURRENT) {
      plan.setFormatVersion(FormatVersion.CURRENT);
    }
    super.doSave(out, options);
  }

  @Override
  protected XMLSave createXMLSave() {
    return new NamingSave(createXMLHelper());
  }

  /** Writes references as names, so that inserting a station changes only the lines about it. */
  private static final class NamingSave extends XMLSaveImpl {
    private final Map<Line, References> references = new HashMap<>();

    NamingSave(XMLHelper helper) {
      super(helper);
    }

    @Override
    protected void saveEObjectSingle(EObject owner, EStructuralFeature feature) {
      EObject line = owner;
      while (!(line instanceof Line)) {
        line = line.eContainer();
      }
      String name =
          references.computeIfAbsent((Line) line, References::new).spelling(owner.eGet(feature));
      if (name != null) {
        doc.addAttribute(helper.getQName(feature), escape.convert(name));
      }
    }

    @Override
    protected String getDatatypeValue(
        Object value, EStructuralFeature feature, boolean isAttribute) {
      return super.getDatatypeValue(
          value instanceof String text ? storable(text) : value, feature, isAttribute);
    }

    /** XML cannot hold most control characters, and a pasted one must not make a save fail. */
    private static String storable(String text) {
      StringBuilder kept = new StringBuilder(text.length());
      text.codePoints()
          .map(
              c ->
                  c == '\t'
                          || c == '\n'
                          || c == '\r'
                          || c >= ' ' && c < 0xD800
                          || c >= 0xE000 && c < 0xFFFE
                          || c > 0xFFFF
                      ? c
                      : 0xFFFD)
          .forEach(kept::appendCodePoint);
      return kept.toString();
    }
  }
}
