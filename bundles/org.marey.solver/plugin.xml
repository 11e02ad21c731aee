<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="engines" name="Engines" schema="schema/engines.exsd"/>
  <extension-point id="rules" name="Overtaking rules" schema="schema/rules.exsd"/>
  <extension-point id="relaxations" name="Lagrangian relaxations" schema="schema/relaxations.exsd"/>
</plugin>
