package org.marey.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.marey.base.AtomicFile;
import org.marey.base.FileFaults;
import org.marey.base.InputException;
import org.marey.io.sheet.InputFiles;
import org.marey.io.sheet.TextDecoder;
import org.marey.model.Plan;
import org.marey.model.file.PlanResource;
import org.marey.model.validation.PlanValidator;
import org.marey.model.validation.Problem;
import org.xml.sax.InputSource;

/** Reads and writes a plan as a .marey file. */
final class MareyFile {
  private static final int DECLARATION_LENGTH = 100;

  private MareyFile() {}

  /** The plan is in no resource, so the caller can put it into its own. */
  static Plan read(Path file, boolean validOnly) throws InputException {
    PlanResource resource = resource(file);
    try (InputStream in = InputFiles.open(file)) {
      resource.load(source(new BufferedInputStream(in)), null);
    } catch (IOException failure) {
      if (resource.getErrors().isEmpty()) {
        throw FileFaults.cannotRead(file, failure);
      }
      throw new InputException(
          resource.getErrors().stream()
              .map(fault -> at(file, fault.getLine(), fault.getMessage()))
              .toList());
    }
    Plan plan = (Plan) resource.getContents().remove(0);
    if (validOnly) {
      List<String> errors = new ArrayList<>();
      for (Problem error : PlanValidator.errors(plan)) {
        errors.add(at(file, resource.lineNumber(error.element()), error.message()));
      }
      if (!errors.isEmpty()) {
        throw new InputException(errors);
      }
    }
    return plan;
  }

  /** Saves a copy, so that the plan stays in its resource and its listeners hear nothing. */
  static void write(Plan plan, Path file) throws InputException {
    PlanResource resource = resource(file);
    resource.getContents().add(EcoreUtil.copy(plan));
    AtomicFile.write(file, out -> resource.save(InputFiles.withinLimit(out), null));
  }

  /**
   * An editor that saves in another encoding leaves UTF-8 declared, so only another name is
   * believed.
   */
  private static InputSource source(InputStream in) throws IOException {
    in.mark(DECLARATION_LENGTH);
    String start = new String(in.readNBytes(DECLARATION_LENGTH), StandardCharsets.ISO_8859_1);
    in.reset();
    return start.matches("(?is)<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf).*")
        ? new InputSource(in)
        : new InputSource(new TextDecoder(in, Integer.MAX_VALUE));
  }

  private static PlanResource resource(Path file) {
    return new PlanResource(URI.createFileURI(file.toAbsolutePath().toString()));
  }

  private static String at(Path file, int line, String cause) {
    return InputFiles.printable(file + ", line " + line + ": " + cause);
  }
}
