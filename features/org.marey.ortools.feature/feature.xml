<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.marey.ortools.feature" label="Marey OR-Tools engines" version="1.0.0.qualifier" provider-name="Marey">
  <description>HiGHS, SCIP and CP-SAT. Contains native code.</description>
  <plugin id="org.marey.engine.ortools" os="linux" arch="x86_64" version="0.0.0"/>
</feature>
