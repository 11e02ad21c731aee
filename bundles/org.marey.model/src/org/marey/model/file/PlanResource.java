package org.marey.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLSaveImpl;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.Plan;
import org.marey.model.Service;
import org.xml.sax.InputSource;

/**
 * Loads and saves a .marey file as an EMF resource. After a failed load, {@link #getErrors} has
 * every fault.
 */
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
    int version = FormatVersion.of(plan);
    if (plan.getFormatVersion() != version) {
      plan.setFormatVersion(version);
    }
    super.doSave(out, options);
  }

  @Override
  protected XMLSave createXMLSave() {
    return new NamingSave(createXMLHelper(), new References((Plan) getContents().get(0)));
  }

  /** Writes references as names, so that inserting a station changes only the lines about it. */
  private static final class NamingSave extends XMLSaveImpl {
    private final References references;

    NamingSave(XMLHelper helper, References references) {
      super(helper);
      this.references = references;
    }

    /** Other defaults are written out, but this one is unknown to format 1. */
    @Override
    protected boolean shouldSaveFeature(EObject owner, EStructuralFeature feature) {
      return feature == Literals.TRAIN_CALL__VISIT
          ? owner.eIsSet(feature)
          : super.shouldSaveFeature(owner, feature);
    }

    @Override
    protected void saveEObjectSingle(EObject owner, EStructuralFeature feature) {
      EObject target = (EObject) owner.eGet(feature);
      String name = references.spelling(target);
      if (name == null) {
        return;
      }
      String lineAttribute = References.lineAttribute((EReference) feature);
      boolean elsewhere =
          target instanceof Service || target.eContainer() != References.ownLine(owner);
      if (elsewhere && lineAttribute == null) {
        return;
      }
      doc.addAttribute(helper.getQName(feature), escape.convert(name));
      if (elsewhere) {
        doc.addAttribute(lineAttribute, escape.convert(references.spelling(target.eContainer())));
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
