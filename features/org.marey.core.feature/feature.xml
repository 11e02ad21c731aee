<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.marey.core.feature" label="Marey core" version="1.0.0.qualifier" provider-name="Marey">
  <description>The model, the solver, the files and the command line.</description>
  <plugin id="org.marey.base" version="0.0.0"/>
  <plugin id="org.marey.model" version="0.0.0"/>
  <plugin id="org.marey.solver" version="0.0.0"/>
  <plugin id="org.marey.planning" version="0.0.0"/>
  <plugin id="org.marey.testkit" version="0.0.0"/>
  <plugin id="org.marey.chart" version="0.0.0"/>
  <plugin id="org.marey.engine.search" version="0.0.0"/>
  <plugin id="org.marey.engine.ojalgo" version="0.0.0"/>
  <plugin id="org.marey.rules" version="0.0.0"/>
  <plugin id="org.marey.lagrangian" version="0.0.0"/>
  <plugin id="org.marey.study" version="0.0.0"/>
  <plugin id="org.marey.analysis" version="0.0.0"/>
  <plugin id="org.marey.io" version="0.0.0"/>
  <plugin id="org.marey.io.workbook" version="0.0.0"/>
  <plugin id="org.marey.io.published" version="0.0.0"/>
  <plugin id="org.marey.diagram" version="0.0.0"/>
  <plugin id="org.marey.diagram.print" version="0.0.0"/>
  <plugin id="org.marey.cli" version="0.0.0"/>
  <plugin id="org.marey.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.common" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
