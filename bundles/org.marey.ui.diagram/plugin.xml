<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.marey.ui.pages">
    <page id="org.marey.ui.diagram.timeDistance" name="Diagram" icon="icons/diagram.svg" order="10" class="org.marey.ui.diagram.chart.DiagramPage"/>
    <page id="org.marey.ui.diagram.line" name="Line" icon="icons/line.svg" order="20" class="org.marey.ui.diagram.line.LinePage"/>
    <page id="org.marey.ui.diagram.tracks" name="Tracks" icon="icons/tracks.svg" order="30" class="org.marey.ui.diagram.chart.TracksPage"/>
  </extension>
</plugin>
