<?xml version="1.0" encoding="UTF-8"?>
<!-- Adds start scripts, the manual and the licences to what the p2 director has installed, and packs the archives. -->
<project name="assemble">
  <import file="licences.xml"/>

  <dirname property="here" file="${ant.file.assemble}"/>
  <property name="checkout" location="${here}/../.."/>
  <property name="out" location="${project.build.directory}"/>
  <property name="archives" location="${checkout}/target/release"/>

  <condition property="host.os" value="macosx"><os family="mac"/></condition>
  <condition property="host.os" value="win32" else="linux"><os family="windows"/></condition>
  <condition property="host.arch" value="aarch64" else="x86_64"><os arch="aarch64"/></condition>

  <macrodef name="assemble">
    <attribute name="os"/>
    <attribute name="arch"/>
    <attribute name="into"/>
    <attribute name="product" default="marey"/>
    <sequential>
      <delete dir="@{into}"/>
      <copy todir="@{into}" includeEmptyDirs="false">
        <fileset dir="${out}/products" includes="@{product}/@{os}/*/@{arch}/**"/>
        <!-- For macOS the director puts everything inside an application folder. -->
        <regexpmapper handledirsep="true" to="\2"
            from="^[^/]+/[^/]+/[^/]+/[^/]+/([^/]+\.app/Contents/Eclipse/)?((plugins|features)/.*|configuration/.*bundles.info)$$"/>
      </copy>
      <copy tofile="@{into}/configuration/commands.info">
        <fileset dir="${out}/products" includes="marey-commands/@{os}/*/@{arch}/**/bundles.info"/>
      </copy>
      <copy tofile="@{into}/lib/launcher.jar">
        <fileset dir="@{into}/plugins" includes="org.marey.launcher_*.jar"/>
      </copy>
      <!-- Java checks a signed jar at every start, and keeps its classes out of the shared archive. -->
      <local name="framework"/>
      <pathconvert property="framework">
        <fileset dir="@{into}/plugins" includes="org.eclipse.osgi_*.jar"/>
      </pathconvert>
      <zip destfile="@{into}/lib/framework.jar">
        <zipfileset src="${framework}" excludes="META-INF/*.SF,META-INF/*.RSA"/>
      </zip>
      <copy todir="@{into}">
        <fileset dir="${here}/root"/>
        <fileset dir="${checkout}" includes="README.md,docs/**,examples/**" excludes="**/target/**"/>
        <fileset dir="${out}" includes="licences/*"/>
      </copy>
      <chmod file="@{into}/marey" perm="755"/>
    </sequential>
  </macrodef>

  <macrodef name="tarball">
    <attribute name="from"/>
    <attribute name="name"/>
    <attribute name="excludes" default="marey.cmd"/>
    <sequential>
      <tar destfile="${archives}/@{name}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="@{from}" prefix="marey" excludes="marey,@{excludes}"/>
        <tarfileset dir="@{from}" prefix="marey" includes="marey" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="unix">
    <attribute name="os"/>
    <attribute name="arch"/>
    <attribute name="name"/>
    <sequential>
      <assemble os="@{os}" arch="@{arch}" into="${out}/staged"/>
      <tarball from="${out}/staged" name="marey-@{name}-@{arch}"/>
    </sequential>
  </macrodef>

  <target name="installation" depends="licences" description="Marey for this machine, in target/marey">
    <assemble os="${host.os}" arch="${host.arch}" into="${out}/marey"/>
  </target>

  <target name="archives" depends="installation" description="One for each platform, and one without the workbench for all">
    <mkdir dir="${archives}"/>
    <unix os="linux" arch="x86_64" name="linux"/>
    <unix os="linux" arch="aarch64" name="linux"/>
    <unix os="macosx" arch="x86_64" name="macos"/>
    <unix os="macosx" arch="aarch64" name="macos"/>
    <assemble os="win32" arch="x86_64" into="${out}/staged"/>
    <zip destfile="${archives}/marey-windows-x86_64.zip">
      <zipfileset dir="${out}/staged" prefix="marey" excludes="marey"/>
    </zip>
    <!-- On this platform the commands have no native code, so they run on any. -->
    <assemble os="linux" arch="aarch64" product="marey-commands" into="${out}/staged"/>
    <tarball from="${out}/staged" name="marey-headless" excludes="docs/**/*.png"/>
  </target>

  <target name="site" depends="licences" description="The p2 repository">
    <mkdir dir="${archives}"/>
    <zip destfile="${archives}/marey-update-site.zip">
      <fileset dir="${out}/repository"/>
      <fileset dir="${out}" includes="licences/*"/>
      <fileset dir="${checkout}" includes="docs/licences.md"/>
    </zip>
  </target>
</project>
