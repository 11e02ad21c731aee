<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the text of each licence that docs/licences.md names, from the list in SPDX's Java library. -->
<project name="licences">
  <macrodef name="licence">
    <attribute name="id"/>
    <sequential>
      <!-- JSON escapes a string as a properties file does. -->
      <loadproperties encoding="UTF-8">
        <javaresource name="resources/stdlicenses/@{id}.json"/>
        <filterchain>
          <linecontains><contains value='"licenseText":'/></linecontains>
          <replaceregex pattern='^ *"licenseText": "(.*)",?\s*$' replace="licence.@{id}=\1"/>
        </filterchain>
      </loadproperties>
      <fail unless="licence.@{id}" message="SPDX's library has no text for @{id}"/>
      <echo file="${project.build.directory}/licences/@{id}.txt" encoding="UTF-8" message="${licence.@{id}}"/>
    </sequential>
  </macrodef>

  <target name="licences">
    <mkdir dir="${project.build.directory}/licences"/>
    <licence id="Apache-2.0"/>
    <licence id="BSD-2-Clause"/>
    <licence id="BSD-3-Clause"/>
    <licence id="BSL-1.0"/>
    <licence id="bzip2-1.0.6"/>
    <licence id="EPL-1.0"/>
    <licence id="EPL-2.0"/>
    <licence id="MIT"/>
    <licence id="MPL-2.0"/>
    <licence id="OFL-1.1"/>
    <licence id="Unicode-3.0"/>
    <licence id="W3C"/>
    <licence id="Zlib"/>
  </target>
</project>
