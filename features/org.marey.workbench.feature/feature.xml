<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.marey.workbench.feature" label="Marey workbench" version="1.0.0.qualifier" provider-name="Marey">
  <description>The desktop application.</description>
  <plugin id="org.marey.model.edit" version="0.0.0"/>
  <plugin id="org.marey.gef.compat" version="0.0.0"/>
  <plugin id="org.marey.ui" version="0.0.0"/>
  <plugin id="org.marey.ui.diagram" version="0.0.0"/>
  <plugin id="org.marey.ui.exchange" version="0.0.0"/>
  <plugin id="org.marey.ui.analysis" version="0.0.0"/>
  <plugin id="org.marey.app" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" os="linux" ws="gtk" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
