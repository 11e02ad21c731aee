<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.marey.app.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Marey" application="org.marey.app.workbench">
      <property name="appName" value="Marey"/>
      <property name="windowImages" value="icons/marey.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.marey.app.start" name="Start" fixed="true" class="org.marey.app.start.StartPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.marey.app.startPage" name="Start" class="org.marey.app.start.StartPage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.marey.app.new" name="New Plan"/>
    <command id="org.marey.app.open" name="Open"/>
    <command id="org.marey.app.openFolder" name="Open Folder of Tables"/>
    <command id="org.marey.app.close" name="Close"/>
    <command id="org.marey.app.startPage" name="Start Page"/>
    <command id="org.marey.app.resetLayout" name="Reset Layout"/>
    <command id="org.marey.app.planDetails" name="Name and Notes"/>
    <command id="org.marey.app.addLine" name="Add Line"/>
    <command id="org.marey.app.renameLine" name="Rename Line"/>
    <command id="org.marey.app.deleteLine" name="Delete Line"/>
    <command id="org.marey.app.keepTimetable" name="Keep a Copy of the Timetable"/>
    <command id="org.marey.app.renameTimetable" name="Rename Timetable"/>
    <command id="org.marey.app.deleteTimetable" name="Delete Timetable"/>
    <command id="org.marey.app.solve" name="Solve"/>
    <command id="org.marey.app.stop" name="Stop"/>
    <command id="org.marey.app.solveAfterEachEdit" name="Solve After Each Edit"/>
    <command id="org.marey.app.bound" name="Compute Lower Bound"/>
    <command id="org.marey.app.solverSettings" name="Solver Settings"/>
    <command id="org.marey.app.manual" name="Manual"/>
    <command id="org.marey.app.about" name="About Marey"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.marey.app.new" icon="platform:/plugin/org.marey.ui/icons/new.svg"/>
    <image commandId="org.marey.app.open" icon="platform:/plugin/org.marey.ui/icons/open.svg"/>
    <image commandId="org.marey.app.startPage" icon="platform:/plugin/org.marey.ui/icons/home.svg"/>
    <image commandId="org.marey.app.solve" icon="platform:/plugin/org.marey.ui/icons/solve.svg"/>
    <image commandId="org.marey.app.stop" icon="platform:/plugin/org.marey.ui/icons/stop.svg"/>
    <image commandId="org.marey.app.bound" icon="platform:/plugin/org.marey.ui/icons/bound.svg"/>
    <image commandId="org.marey.app.solverSettings" icon="platform:/plugin/org.marey.ui/icons/settings.svg"/>
    <image commandId="org.marey.app.manual" icon="platform:/plugin/org.marey.ui/icons/help.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.marey.app.keys" name="Marey" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key schemeId="org.marey.app.keys" sequence="M1+N" commandId="org.marey.app.new"/>
    <key schemeId="org.marey.app.keys" sequence="M1+O" commandId="org.marey.app.open"/>
    <key schemeId="org.marey.app.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.marey.app.keys" sequence="M1+W" commandId="org.marey.app.close"/>
    <key schemeId="org.marey.app.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.marey.app.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.marey.app.keys" sequence="F5" commandId="org.marey.app.solve"/>
    <key schemeId="org.marey.app.keys" sequence="M2+F5" commandId="org.marey.app.stop"/>
    <key schemeId="org.marey.app.keys" sequence="F1" commandId="org.marey.app.manual"/>
    <key schemeId="org.marey.app.keys" sequence="M1+PAGE_DOWN" commandId="org.eclipse.ui.part.nextPage"/>
    <key schemeId="org.marey.app.keys" sequence="M1+PAGE_UP" commandId="org.eclipse.ui.part.previousPage"/>
    <!-- These would open windows of the IDE, or split the editor. -->
    <key schemeId="org.marey.app.keys" sequence="M1+3"/>
    <key schemeId="org.marey.app.keys" sequence="M1+F8"/>
    <key schemeId="org.marey.app.keys" sequence="M1+M2+F8"/>
    <key schemeId="org.marey.app.keys" sequence="M1+_"/>
    <key schemeId="org.marey.app.keys" sequence="M1+{"/>
    <key schemeId="org.marey.app.keys" sequence="M1+M2+L"/>
    <key schemeId="org.marey.app.keys" sequence="M2+M3+Q Q"/>
  </extension>

  <!-- Other bundles add to a menu or toolbar after its group "additions". -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="&amp;File">
        <command commandId="org.marey.app.new" label="&amp;New Plan…"/>
        <command commandId="org.marey.app.open" label="&amp;Open…"/>
        <command commandId="org.marey.app.openFolder" label="Open &amp;Folder of Tables…"/>
        <menu id="recent" label="Open &amp;Recent">
          <dynamic id="org.marey.app.recent" class="org.marey.app.commands.RecentMenu"/>
        </menu>
        <command commandId="org.marey.app.startPage" label="Start &amp;Page and Examples"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="&amp;Save" icon="platform:/plugin/org.marey.ui/icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save &amp;As…" icon="platform:/plugin/org.marey.ui/icons/save.svg"/>
        <command commandId="org.marey.app.close" label="&amp;Close"/>
        <separator name="exchange" visible="true"/>
        <menu id="import" label="&amp;Import" icon="platform:/plugin/org.marey.ui/icons/import.svg">
          <dynamic id="org.marey.app.import" class="org.marey.app.commands.WizardMenu"/>
        </menu>
        <menu id="export" label="&amp;Export" icon="platform:/plugin/org.marey.ui/icons/export.svg">
          <dynamic id="org.marey.app.export" class="org.marey.app.commands.WizardMenu"/>
        </menu>
        <separator name="additions" visible="true"/>
        <separator name="quit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="&amp;Quit"/>
      </menu>
      <menu id="edit" label="&amp;Edit">
        <command commandId="org.eclipse.ui.edit.undo" icon="platform:/plugin/org.marey.ui/icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" icon="platform:/plugin/org.marey.ui/icons/redo.svg"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cu&amp;t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="&amp;Copy"/>
        <command commandId="org.eclipse.ui.edit.paste" label="&amp;Paste"/>
        <command commandId="org.eclipse.ui.edit.delete" label="&amp;Delete" icon="platform:/plugin/org.marey.ui/icons/delete.svg"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select &amp;All"/>
        <command commandId="org.eclipse.ui.edit.findReplace" label="&amp;Find Train"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="view" label="&amp;View">
        <separator name="additions"/>
        <separator name="views" visible="true"/>
        <dynamic id="org.marey.app.views" class="org.marey.app.commands.ViewMenu"/>
        <separator name="layout" visible="true"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="&amp;Maximise or Restore"/>
        <command commandId="org.marey.app.resetLayout" label="&amp;Reset Layout"/>
      </menu>
      <menu id="plan" label="&amp;Plan">
        <command commandId="org.marey.app.planDetails" label="&amp;Name and Notes…"/>
        <separator name="lines" visible="true"/>
        <command commandId="org.marey.app.addLine" label="&amp;Add Line"/>
        <command commandId="org.marey.app.renameLine" label="Rename &amp;Line…"/>
        <command commandId="org.marey.app.deleteLine" label="&amp;Delete Line"/>
        <separator name="timetables" visible="true"/>
        <command commandId="org.marey.app.keepTimetable" label="&amp;Keep a Copy of the Timetable…"/>
        <command commandId="org.marey.app.renameTimetable" label="&amp;Rename Timetable…"/>
        <command commandId="org.marey.app.deleteTimetable" label="Delete &amp;Timetable"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="solve" label="&amp;Solve">
        <command commandId="org.marey.app.solve" label="&amp;Solve"/>
        <command commandId="org.marey.app.stop" label="S&amp;top"/>
        <command commandId="org.marey.app.solveAfterEachEdit" label="Solve After Each &amp;Edit" style="toggle"/>
        <separator name="bound" visible="true"/>
        <command commandId="org.marey.app.bound" label="Compute Lower &amp;Bound"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.marey.app.solverSettings" label="Settin&amp;gs…"/>
      </menu>
      <separator name="additions"/>
      <menu id="help" label="&amp;Help">
        <command commandId="org.marey.app.manual" label="&amp;Manual"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.marey.app.about" label="&amp;About Marey"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.marey.app.toolbar">
        <command commandId="org.marey.app.new"/>
        <command commandId="org.marey.app.open"/>
        <command commandId="org.eclipse.ui.file.save" icon="platform:/plugin/org.marey.ui/icons/save.svg"/>
        <separator name="edit" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo" icon="platform:/plugin/org.marey.ui/icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" icon="platform:/plugin/org.marey.ui/icons/redo.svg"/>
        <separator name="solve" visible="true"/>
        <command commandId="org.marey.app.solve" mode="FORCE_TEXT" tooltip="Find the timetable with the least delay"/>
        <command commandId="org.marey.app.stop" mode="FORCE_TEXT" tooltip="Stop, and keep the best timetable so far"/>
        <command commandId="org.marey.app.solveAfterEachEdit" label="After each edit" mode="FORCE_TEXT" style="toggle"
            tooltip="Solve again after each edit" icon="platform:/plugin/org.marey.ui/icons/again.svg"/>
        <command commandId="org.marey.app.solverSettings"/>
        <separator name="additions" visible="true"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
