<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="engines" name="Engines"/>
  <extension-point id="rules" name="Overtaking rules"/>
</plugin>
