package org.marey.codegen;

import org.eclipse.emf.codegen.ecore.genmodel.GenClassifier;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.impl.GenModelFactoryImpl;
import org.eclipse.emf.codegen.ecore.genmodel.impl.GenPackageImpl;

/**
 * Numbers the model's types in the order of marey.ecore, so that one added at the end changes no
 * constant that a plug-in has compiled in. EMF would number all classes before the enumerations.
 */
final class StableNumbers extends GenModelFactoryImpl {
  @Override
  public GenPackage createGenPackage() {
    return new GenPackageImpl() {
      @Override
      public int getClassifierValue(GenClassifier type) {
        return getEcorePackage().getEClassifiers().indexOf(type.getEcoreClassifier());
      }
    };
  }
}
