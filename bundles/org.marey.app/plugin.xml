<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.marey.app.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Marey" application="org.marey.app.workbench">
      <property name="appName" value="Marey"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.marey.ui.planning" name="Planning" class="org.marey.app.PlanningPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="&amp;File">
        <command commandId="org.eclipse.ui.file.save"/>
      </menu>
      <menu id="edit" label="&amp;Edit">
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="view" label="&amp;View">
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
