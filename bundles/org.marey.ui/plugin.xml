<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="pages" name="Pages of the plan editor" schema="schema/pages.exsd"/>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.marey.ui.planEditor" name="Plan" icon="icons/plan.svg" class="org.marey.ui.editor.PlanEditor"/>
  </extension>

  <extension point="org.marey.ui.pages">
    <page id="org.marey.ui.map" name="Map" icon="icons/map.svg" order="15" class="org.marey.ui.map.MapPage"/>
    <page id="org.marey.ui.stations" name="Stations" icon="icons/station.svg" order="40" class="org.marey.ui.tables.StationsPage"/>
    <page id="org.marey.ui.patterns" name="Patterns" icon="icons/pattern.svg" order="50" class="org.marey.ui.tables.PatternsPage"/>
    <page id="org.marey.ui.series" name="Series" icon="icons/series.svg" order="60" class="org.marey.ui.tables.SeriesPage"/>
    <page id="org.marey.ui.trains" name="Trains" icon="icons/train.svg" order="70" class="org.marey.ui.tables.TrainsPage"/>
    <page id="org.marey.ui.links" name="Links" icon="icons/reverse.svg" order="75" class="org.marey.ui.tables.LinksPage"/>
    <page id="org.marey.ui.timetable" name="Timetable" icon="icons/timetable.svg" order="80" class="org.marey.ui.tables.TimetablePage"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.marey.ui.outline" name="Outline" icon="icons/outline.svg" class="org.marey.ui.views.OutlineView"/>
    <view id="org.marey.ui.properties" name="Properties" icon="icons/properties.svg" class="org.marey.ui.views.PropertiesView"/>
    <view id="org.marey.ui.conflicts" name="Conflicts" icon="icons/conflict.svg" class="org.marey.ui.views.ConflictsView"/>
    <view id="org.marey.ui.solver" name="Solver" icon="icons/solver.svg" class="org.marey.ui.views.SolverView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.marey.ui.planning" name="Planning" class="org.marey.ui.views.PlanningPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.marey.ui.explainInfeasible" name="Explain Why There Is No Timetable"/>
  </extension>
</plugin>
