<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <booleanAttribute key="default" value="true"/>
  <booleanAttribute key="default_auto_start" value="false"/>
  <booleanAttribute key="useDefaultConfig" value="true"/>
  <booleanAttribute key="useDefaultConfigArea" value="true"/>
  <booleanAttribute key="clearConfig" value="true"/>
  <booleanAttribute key="useProduct" value="true"/>
  <stringAttribute key="product" value="org.marey.app.product"/>
  <stringAttribute key="location" value="${workspace_loc}/../runtime-marey"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="-consoleLog"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="&quot;-Dmarey.home=${project_loc:marey}&quot;"/>
  <stringAttribute key="pde.version" value="3.3"/>
</launchConfiguration>
