<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>

<!--
-->

<plugin>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated marey -->
      <package
            uri="urn:marey:plan"
            class="org.marey.model.MareyPackage"
            genModel="model/marey.genmodel"/>
   </extension>

</plugin>
