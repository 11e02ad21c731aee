<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.importWizards">
    <wizard id="org.marey.ui.exchange.importGtfs" name="GTFS Feed" class="org.marey.ui.exchange.imports.GtfsImport">
      <description>Routes of a published feed.</description>
    </wizard>
    <wizard id="org.marey.ui.exchange.importPrinted" name="Timetable File" class="org.marey.ui.exchange.imports.PrintedImport">
      <description>Printed, OuDia, FPLedit or Netzgrafik.</description>
    </wizard>
    <wizard id="org.marey.ui.exchange.importTables" name="Tables or Workbook" class="org.marey.ui.exchange.imports.TablesImport">
      <description>A plan or timetable in Marey's own tables.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <wizard id="org.marey.ui.exchange.exportPicture" name="Picture" class="org.marey.ui.exchange.exports.PictureExport">
      <description>The diagram or the occupancy chart, fit to print.</description>
    </wizard>
    <wizard id="org.marey.ui.exchange.exportWorkbook" name="Workbook" class="org.marey.ui.exchange.exports.WorkbookExport">
      <description>The whole plan as one .xlsx file.</description>
    </wizard>
    <wizard id="org.marey.ui.exchange.exportTables" name="Tables" class="org.marey.ui.exchange.exports.TablesExport">
      <description>The whole plan as a folder of CSV tables.</description>
    </wizard>
    <wizard id="org.marey.ui.exchange.exportTimetable" name="Timetable (CSV)" class="org.marey.ui.exchange.exports.TimetableExport">
      <description>The arrivals, departures and tracks of one timetable.</description>
    </wizard>
    <wizard id="org.marey.ui.exchange.exportGtfs" name="GTFS Feed" class="org.marey.ui.exchange.exports.GtfsExport">
      <description>One timetable for journey planners.</description>
    </wizard>
    <wizard id="org.marey.ui.exchange.exportMps" name="MIP Model (MPS)" class="org.marey.ui.exchange.exports.MpsExport">
      <description>The plan as a mixed-integer program, for another solver.</description>
    </wizard>
  </extension>
</plugin>
