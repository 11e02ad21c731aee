<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="marey" label="Marey"/>
  <category-def name="sources" label="Marey sources"/>
  <feature id="org.marey.core.feature"><category name="marey"/></feature>
  <feature id="org.marey.workbench.feature"><category name="marey"/></feature>
  <feature id="org.marey.ortools.feature"><category name="marey"/></feature>
  <feature id="org.marey.core.feature.source"><category name="sources"/></feature>
  <feature id="org.marey.workbench.feature.source"><category name="sources"/></feature>
  <feature id="org.marey.ortools.feature.source"><category name="sources"/></feature>
</site>
