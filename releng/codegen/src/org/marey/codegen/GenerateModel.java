package org.marey.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Writes the model and edit bundles' src-gen folders anew from marey.ecore, without an IDE. */
public final class GenerateModel {
  private GenerateModel() {}

  /** Takes the bundles folder. */
  public static void main(String[] arguments) throws IOException {
    Path bundles = Path.of(arguments[0]).toRealPath();
    for (String bundle : List.of("org.marey.model", "org.marey.model.edit")) {
      Path folder = bundles.resolve(bundle);
      EcorePlugin.getPlatformResourceMap().put(bundle, URI.createFileURI(folder + "/"));
      // The generator merges into old code, and would keep classes that the model has lost.
      delete(folder.resolve("src-gen"));
    }
    Generator generator = new Generator();
    generator
        .getAdapterFactoryDescriptorRegistry()
        .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    GenModel model = load();
    generator.setInput(model);
    for (String project :
        List.of(
            GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE,
            GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE)) {
      Diagnostic outcome = generator.generate(model, project, new BasicMonitor());
      if (outcome.getSeverity() >= Diagnostic.ERROR) {
        throw new IllegalStateException(outcome.toString());
      }
    }
  }

  private static GenModel load() {
    GenModelPackage.eINSTANCE.setEFactoryInstance(new StableNumbers());
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI file = URI.createPlatformResourceURI("/org.marey.model/model/marey.genmodel", true);
    GenModel model = (GenModel) resources.getResource(file, true).getContents().get(0);
    model.reconcile();
    model.setCanGenerate(true);
    return model;
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
