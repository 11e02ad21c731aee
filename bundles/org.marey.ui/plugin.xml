<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="pages" name="Pages of the plan editor" schema="schema/pages.exsd"/>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.marey.ui.planEditor" name="Plan" icon="icons/plan.svg" class="org.marey.ui.editor.PlanEditor"/>
  </extension>
</plugin>
