package org.marey.model.file;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.MareyPackage;
import org.marey.model.Plan;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Reads a .marey file by the metamodel, and refuses whatever it could not keep. */
final class PlanHandler extends DefaultHandler2 {
  private static final int MOST_FAULTS = 200;
  private static final int MOST_ELEMENTS = 5_000_000;

  /** A reference as the file spells it. The line is null where the file names none. */
  private record Mention(EObject owner, EReference reference, String spelling, String line) {}

  private final String location;
  private final List<Resource.Diagnostic> faults;
  private final Plan plan = MareyFactory.eINSTANCE.createPlan();
  private final Deque<EObject> open = new ArrayDeque<>();
  private final List<Mention> mentions = new ArrayList<>();
  private final Map<EObject, Integer> lineNumbers = new IdentityHashMap<>();
  private Locator locator;

  PlanHandler(String location, List<Resource.Diagnostic> faults) {
    this.location = location;
    this.faults = faults;
  }

  /** The plan is whole only if no fault was added. */
  Plan parse(InputSource in) throws IOException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
      parser.parse(in, this);
    } catch (SAXParseException broken) {
      add(broken.getLineNumber(), "this is not a whole Marey plan: " + broken.getMessage());
    } catch (SAXException refusal) {
      add(locator.getLineNumber(), refusal.getMessage());
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
    return plan;
  }

  Map<EObject, Integer> lineNumbers() {
    return lineNumbers;
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) throws SAXException {
    throw new SAXException("a plan may not have a DOCTYPE or entities");
  }

  @Override
  public void startElement(String namespace, String name, String qualified, Attributes attributes)
      throws SAXException {
    if (lineNumbers.size() >= MOST_ELEMENTS) {
      throw new SAXException("the file passes the limit of " + MOST_ELEMENTS + " elements");
    }
    EObject element = open.isEmpty() ? root(namespace, name, attributes) : child(qualified);
    lineNumbers.put(element, locator.getLineNumber());
    for (int index = 0; index < attributes.getLength(); index++) {
      String attribute = attributes.getQName(index);
      EStructuralFeature feature = element.eClass().getEStructuralFeature(attribute);
      if (feature instanceof EAttribute property) {
        set(element, property, attributes.getValue(index));
      } else if (!isPartOfReference(element, attribute, attributes)) {
        fault(
            locator.getLineNumber(), "<" + qualified + "> has the unknown attribute " + attribute);
      }
    }
    for (EReference reference : element.eClass().getEAllReferences()) {
      String spelling = reference.isContainment() ? null : attributes.getValue(reference.getName());
      if (spelling != null) {
        String line = References.lineAttribute(reference);
        mentions.add(
            new Mention(
                element, reference, spelling, line == null ? null : attributes.getValue(line)));
      }
    }
    open.push(element);
  }

  @Override
  public void endElement(String namespace, String name, String qualified) throws SAXException {
    if (open.pop() == plan) {
      References references = new References(plan);
      for (Mention mention : mentions) {
        resolve(mention, references);
      }
    }
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    for (int place = start; place < start + length; place++) {
      if (!Character.isWhitespace(text[place])) {
        throw new SAXException("there is text between the elements; values belong in attributes");
      }
    }
  }

  private static boolean isPartOfReference(EObject element, String attribute, Attributes all) {
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (!reference.isContainment()
          && all.getValue(reference.getName()) != null
          && (attribute.equals(reference.getName())
              || attribute.equals(References.lineAttribute(reference)))) {
        return true;
      }
    }
    return false;
  }

  private void resolve(Mention mention, References references) throws SAXException {
    int row = lineNumbers.get(mention.owner());
    String what = mention.reference().getName() + " \"" + mention.spelling() + "\"";
    Line line =
        mention.line() == null
            ? References.ownLine(mention.owner())
            : references.line(mention.line());
    if (line == null) {
      fault(
          row,
          mention.line() == null
              ? "the line of " + what + " is not known"
              : "unknown line \"" + mention.line() + "\"");
      return;
    }
    EObject target =
        references.target(line, mention.reference().getEReferenceType(), mention.spelling());
    if (target == null) {
      fault(row, "unknown " + what + " on line " + line.getName());
    }
    mention.owner().eSet(mention.reference(), target);
  }

  private Plan root(String namespace, String name, Attributes attributes) throws SAXException {
    if (!name.equals("plan") || !namespace.equals(MareyPackage.eNS_URI)) {
      throw new SAXException(
          "this is not a Marey plan, which begins with <marey:plan xmlns:marey=\""
              + MareyPackage.eNS_URI
              + "\">");
    }
    String version = attributes.getValue("formatVersion");
    if (version == null || !version.matches("\\d{1,9}")) {
      throw new SAXException(
          "formatVersion is "
              + (version == null ? "missing" : version)
              + "; this Marey reads format versions up to "
              + FormatVersion.CURRENT);
    }
    String refusal = FormatVersion.refusal(Integer.parseInt(version));
    if (refusal != null) {
      throw new SAXException(refusal);
    }
    return plan;
  }

  @SuppressWarnings("unchecked")
  private EObject child(String name) throws SAXException {
    EObject parent = open.element();
    for (EReference place : parent.eClass().getEAllContainments()) {
      if (name.equals(ExtendedMetaData.INSTANCE.getName(place))) {
        EObject child = EcoreUtil.create(place.getEReferenceType());
        if (place.isMany()) {
          ((List<EObject>) parent.eGet(place)).add(child);
        } else if (parent.eIsSet(place)) {
          throw new SAXException("there may be only one <" + name + ">");
        } else {
          parent.eSet(place, child);
        }
        return child;
      }
    }
    throw new SAXException("unknown element <" + name + "> at this place");
  }

  private void set(EObject element, EAttribute attribute, String text) throws SAXException {
    EDataType type = attribute.getEAttributeType();
    try {
      element.eSet(
          attribute,
          EcoreUtil.createFromString(
              type, type.getInstanceClass() == String.class ? text : text.strip()));
    } catch (IllegalArgumentException unreadable) {
      fault(
          locator.getLineNumber(),
          attribute.getName() + " is \"" + text + "\", but must be " + expected(type));
    }
  }

  private static String expected(EDataType type) {
    if (type instanceof EEnum choice) {
      return "one of " + choice.getELiterals();
    }
    return switch (type.getName()) {
      case "ClockTime" -> "a time as HH:MM:SS";
      case "TrackList" -> "track numbers with spaces between them";
      case "EBoolean" -> "true or false";
      case "EDoubleObject" -> "a number such as 12.5";
      default -> "a whole number of at most nine digits";
    };
  }

  private void fault(int line, String cause) throws SAXException {
    add(line, cause);
    if (faults.size() >= MOST_FAULTS) {
      throw new SAXException("too many faults; the rest was not read");
    }
  }

  private void add(int line, String cause) {
    faults.add(
        new XMIException(cause, location, Math.max(1, line), 0) {
          @Override
          public String getMessage() {
            return cause;
          }
        });
  }
}
